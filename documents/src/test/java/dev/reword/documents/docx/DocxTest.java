package dev.reword.documents.docx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.documents.ArchiveRewriting;
import dev.reword.documents.parts.DocumentFile;
import dev.reword.testing.ZipFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class DocxTest {
  private static final String WORD =
      "<w:document xmlns:w=\"http://purl.oclc.org/ooxml/wordprocessingml/main\"><w:body>%s</w:body></w:document>";
  private static final String SPLIT =
      "<w:p><w:r><w:t>Title</w:t></w:r></w:p><w:p><w:r><w:t xml:space=\"preserve\">A </w:t></w:r><w:r><w:rPr><w:b/></w:rPr><w:t>white</w:t></w:r><w:proofErr/><w:r><w:t>list &amp; more</w:t></w:r></w:p>";

  private static String rewrittenBody(DocumentFile file) throws IOException {
    return ZipFiles.entry(ArchiveRewriting.apply(file), "word/document.xml");
  }

  @Test
  void matchesAcrossRunsAndKeepsTheFirstOnesFormatting() throws IOException {
    byte[] docx = ZipFiles.of("word/document.xml", WORD.formatted(SPLIT));
    assertThat(rewrittenBody(Docx.open(docx, false)))
        .contains(
            ">An <",
            "<w:b/></w:rPr><w:t xml:space=\"preserve\">allow&lt;list</w:t>",
            "<w:t xml:space=\"preserve\"> &amp; more<");
  }

  @Test
  void writesRevisionsThatGiveTheOldTextWhenRejected() throws IOException {
    byte[] docx =
        ZipFiles.of(
            "word/document.xml",
            WORD.formatted(
                SPLIT
                    + "<w:p><w:ins w:id=\"7\" w:author=\"X\"><w:r><w:t>, whitelist.</w:t></w:r></w:ins></w:p>"));
    String xml = rewrittenBody(Docx.open(docx, true));
    assertThat(xml.replaceAll("<w:ins [^>]*Reword.*?</w:ins>|<[^>]*>", ""))
        .isEqualTo("TitleA whitelist &amp; more, whitelist.");
    assertThat(xml.replaceAll("<w:del .*?</w:del>|<[^>]*>", ""))
        .isEqualTo("TitleAn allow&lt;list &amp; more, allow&lt;list.");
    assertThat(Pattern.compile("w:id=\"\\d+").matcher(xml).results().map(MatchResult::group))
        .doesNotHaveDuplicates();
    assertThatCode(
            () ->
                DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(xml.getBytes(UTF_8))))
        .doesNotThrowAnyException();
  }

  @Test
  void protectsCodeFieldsAndDeletedTextAndReportsATextBoxOnce() throws IOException {
    String word = "<w:r><w:t>whitelist</w:t></w:r>";
    String box = "<w:txbxContent><w:p>" + word + "</w:p></w:txbxContent>";
    byte[] docx =
        ZipFiles.of(
            "word/styles.xml",
            "<w:styles><w:style w:styleId='K'><w:basedOn w:val='VerbatimChar'/></w:style></w:styles>",
            "word/document.xml",
            WORD.formatted(
                "<w:p><w:pPr><w:pStyle w:val='SourceCode'/></w:pPr>"
                    + word
                    + "</w:p><w:p><w:r><w:rPr><w:rStyle w:val='K'/></w:rPr><w:t>whitelist</w:t></w:r></w:p>"
                    + "<w:p><w:r><w:instrText>whitelist</w:instrText></w:r><w:moveFrom>"
                    + word
                    + "</w:moveFrom></w:p><w:p><w:r><mc:Choice>"
                    + box
                    + "</mc:Choice><mc:Fallback>"
                    + box
                    + "</mc:Fallback></w:r></w:p>"),
            "word/footer1.xml",
            WORD.formatted("<w:p>" + word + "</w:p>"));
    assertThat(ArchiveRewriting.check(Docx.open(docx, false))).hasSize(2);
    assertThat(rewrittenBody(Docx.open(docx, false)).split("allow", -1)).hasSize(3);
  }

  @Test
  void refusesWhatItMustNotOpen() throws IOException {
    assertRefused(
        ZipFiles.of("word/document.xml", " ".repeat(40 << 20)),
        "it unpacks to more than the limit");
    assertRefused(ZipFiles.of("../x", ""), "its entry \"../x\" lies outside");
    assertRefused("no archive".getBytes(UTF_8), "it is not a DOCX");
  }

  private static void assertRefused(byte[] docx, String reason) {
    assertThatThrownBy(() -> ArchiveRewriting.check(Docx.open(docx, false)))
        .hasMessageStartingWith(reason);
  }
}
