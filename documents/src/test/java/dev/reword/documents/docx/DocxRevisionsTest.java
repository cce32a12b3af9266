package dev.reword.documents.docx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.formats.TestRewriter;
import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tracked edits of text that someone else has inserted or moved. */
class DocxRevisionsTest {
  private static final String RUN = "<w:r><w:t>the colour red</w:t></w:r>";

  /** The revisions and the text of a paragraph after the edit, without runs and attributes. */
  private static String outline(String content) throws IOException {
    String xml =
        RewrittenDocx.of(
                TestRewriter.replacing("colour", "hue"), true, "<w:p>" + content + "</w:p>")
            .body();
    assertThat(Pattern.compile("(?<=w:id=.)\\d+").matcher(xml).results().map(MatchResult::group))
        .doesNotHaveDuplicates();
    return xml.replaceAll("</?w:(p|r|t|delText)>", "").replaceAll("w:(\\w+)[^>]*", "$1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ins ", "ins\n", "ins\r\n  ", "ins\t", "moveTo ", "moveTo\n"})
  void putsTheNewWordBetweenTheHalvesOfARevision(String opening) throws IOException {
    String name = opening.strip();

    assertThat(outline("<w:%sw:id='1' w:author='X'>%s</w:%s>".formatted(opening, RUN, name)))
        .isEqualTo("<§>the <del>colour</del></§><ins>hue</ins><§> red</§>".replace("§", name));
  }

  @Test
  void splitsAnInsertionInsideAMove() throws IOException {
    assertThat(outline("<w:moveTo w:id='1'><w:ins w:id='2'>" + RUN + "</w:ins></w:moveTo>"))
        .isEqualTo(
            "<moveTo><ins>the <del>colour</del></ins></moveTo><ins>hue</ins>"
                + "<moveTo><ins> red</ins></moveTo>");
  }

  @Test
  void joinsAnInsertionThatHoldsAContentControl() throws IOException {
    String control = "<w:sdt><w:sdtContent>" + RUN + "</w:sdtContent></w:sdt>";

    assertThat(outline("<w:ins w:id='1'>" + control + "</w:ins>"))
        .isEqualTo("<ins><sdt><sdtContent>the <del>colour</del>hue red</sdtContent></sdt></ins>");
  }
}
