package dev.reword.documents.docx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.reword.formats.TestRewriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocxRunsTest {
  private static final String E_MAIL =
      "<w:p><w:r><w:t>e</w:t><w:noBreakHyphen/><w:t>mail</w:t></w:r></w:p>";

  private static String rewritten(String find, String replace, String body) throws IOException {
    return RewrittenDocx.of(TestRewriter.replacing(find, replace), false, body).body();
  }

  @Test
  void removesANoBreakHyphenWithItsMatch() throws IOException {
    assertThat(rewritten("e-mail", "email", E_MAIL))
        .isEqualTo("<w:p><w:r><w:t>email</w:t><w:t></w:t></w:r></w:p>");
  }

  @Test
  void keepsANoBreakHyphenBetweenWordsThatStay() throws IOException {
    assertThat(rewritten("e-mail", "e-mail box", E_MAIL))
        .isEqualTo(E_MAIL.replace("mail", "mail box"));
  }

  @Test
  void writesTextInThePlaceOfANoBreakHyphen() throws IOException {
    assertThat(rewritten("e-mail", "e mail", E_MAIL))
        .isEqualTo(E_MAIL.replace("<w:noBreakHyphen/>", "<w:t> </w:t>"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"email", "e mail", "e-post", "e-paper-mail"})
  void tracksTheEditOfANoBreakHyphen(String replacement) throws IOException {
    String xml =
        RewrittenDocx.of(TestRewriter.replacing("e-mail", replacement), true, E_MAIL).body();
    String hyphenated = xml.replace("<w:noBreakHyphen/>", "-");

    assertThat(hyphenated.replaceAll("<w:ins .*?</w:ins>|<[^>]*>", "")).isEqualTo("e-mail");
    assertThat(hyphenated.replaceAll("<w:del .*?</w:del>|<[^>]*>", "")).isEqualTo(replacement);
    assertThatCode(
            () ->
                DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(xml.getBytes(UTF_8))))
        .doesNotThrowAnyException();
  }

  @Test
  void keepsTheFormattingOfWordsThatStay() throws IOException {
    String body =
        "<w:p><w:r><w:t>log </w:t></w:r><w:r><w:rPr><w:b/></w:rPr><w:t>file</w:t></w:r></w:p>";

    assertThat(rewritten("log file", "event file", body)).isEqualTo(body.replace("log", "event"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<w:p><w:r><w:t>%s</w:t></w:r><w:r><w:t>%s we sat</w:t></w:r></w:p>",
        "<w:p><w:pPr><w:framePr w:dropCap='drop'/></w:pPr><w:r><w:t>%s</w:t></w:r></w:p><w:p><w:r><w:t>%s we sat</w:t></w:r></w:p>"
      })
  void givesADropCapOnlyTheFirstLetter(String body) throws IOException {
    String whilst = body.formatted("W", "hilst");

    assertThat(rewritten("whilst", "although", whilst)).isEqualTo(body.formatted("A", "lthough"));
    assertThat(rewritten("he", "they", body.formatted("T", "he")))
        .isEqualTo(body.formatted("T", "he"));
  }
}
