package dev.reword.documents.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.formats.TestRewriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlTest {
  private static final DocumentReader HTML = new HtmlReader();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          log<!-- c --> file => journal<!-- c -->
          <td>log </td><td>file</td> => <td>log </td><td>file</td>
          log <a href=u>file</a> => log <a href=u>file</a>
          log <a href=u><b>file</b> here</a> => journal<a href=u><b></b> here</a>
          log <my-tag>file</my-tag> => log <my-tag>file</my-tag>
          <?php echo "a > log file" ?><p>log file => <?php echo "a > log file" ?><p>journal
          <pre><!-- reword-disable --></pre>log file => <pre><!-- reword-disable --></pre>log file
          <table>log file<tr><td>log file</td></tr>log file</table> => <table>journal<tr><td>journal</td></tr>journal</table>
          <svg><text>log file</text></svg><VAR>log file</VAR> => <svg><text>log file</text></svg><VAR>log file</VAR>
          &notit; &copy &#150; log¶file => &notit; &copy &#150; journal
          <!-- reword-disable -->log file<!-- reword-enable log file -->, log file => <!-- reword-disable -->log file<!-- reword-enable log file -->, journal
          """)
  void findsProse(String input, String expected) {
    TestRewriter.replacing("log file", "journal").assertRewrites(HTML, input, expected);
  }

  @Test
  void escapesABareSignThatTheReplacementWouldTurnIntoMarkup() {
    assertThat(TestRewriter.replacing("2", "b").apply("1 <2 or >3", HTML))
        .isEqualTo("1 &lt;b or >3");
    assertThat(TestRewriter.replacing("T", "copy").apply("r&t", HTML)).isEqualTo("r&amp;copy");
    assertThat(TestRewriter.replacing("T", "x").apply("r&t", HTML)).isEqualTo("r&x");
  }

  @Test
  void writesOutAnEntityOfWhichOneCharacterChanges() {
    TestRewriter rewriter = TestRewriter.rules("{find: j, replace: i, word: false}");

    assertThat(rewriter.apply("&fjlig;ord", HTML)).isEqualTo("fiord");
  }
}
