package dev.reword.documents.outline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.documents.markdown.TemplatedPageReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlOutlineTest {
  private static final DocumentReader HTML = new TemplatedPageReader();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          <body class=x><H2>A</H2><p>B<br><b>C</b><p>D => A=body.x/h2 B=body.x/p C=body.x/p/b D=body.x/p
          <table><caption>A<tr><th>B<td>C</table>D => A=table/caption B=table/tr/th C=table/tr/td D=
          <b>A <i>B</b></i> C => A=b B=b/i C=
          ---¶x: y A¶---¶<p>B<img alt="C" title="D"> => A=#front-matter.x B=p +A=#front-matter.x +C=p/#alt
          """)
  void givesEveryElementThatIsWritten(String source, String expected) {
    assertThat(Outlines.paths(Outlines.read(HTML, source))).isEqualTo(expected);
  }

  @Test
  void collectsTheCommentsForVale() {
    Outlines.assertComments(HTML, "<p>A<!--vale off-->B<!-- x -->", "vale off");
  }
}
