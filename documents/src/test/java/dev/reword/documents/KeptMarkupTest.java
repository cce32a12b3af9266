package dev.reword.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.engine.SourceFinding;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.html.HtmlReader;
import dev.reword.documents.markdown.MarkdownReader;
import dev.reword.formats.TestRewriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeptMarkupTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      log file | event file | log **file**, log [file](a), *log* file | event **file**, event [file](a), *event* file
      log file | event file | log&nbsp;file, log\u00a0file, log\u202ffile, log\u2009file | event&nbsp;file, event\u00a0file, event\u202ffile, event\u2009file
      log file | event record | A log&#160;file. | An event&#160;record.
      log file | event file | log&nbsp;**file** | event&nbsp;**file**
      log file | event file | > A log¶> **file**. | > An event¶> **file**.
      log file | log data file | > **log**¶> file | > **log**¶> data file
      log file | big log file | log **file** | big log **file**
      log file | log-file | log **file** | log-**file**
      big log file | big file | [big log](a) file | [big](a) file
      big log file | big file | big **log file** | big **file**
      big log file | big file | big **log** file | big file
      big log file | small log entry | big **log** file | small **log** entry
      the big old log file | the new file | the big¶old log **file** | the new **file**
      in order to | to | In order **to win** | **To win**
      in order to | to | *in order* to win | to win
      in order to | to | [in](a) order to rest | [to](a) rest
      in order to | to | [in](a) order to, in order [to](b) | [to](a), [to](b)
      in order to | to | in [order](a) to rest | in [order](a) to rest
      whilst | although | **W**hilst we sat | **A**lthough we sat
      """)
  void keepsTheMarkupOfUnchangedWordsInMarkdown(
      String find, String replace, String input, String expected) {
    TestRewriter.replacing(find, replace).assertRewrites(new MarkdownReader(), input, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      log file | event file | log <b>file</b>, <a href=a>log</a> file | event <b>file</b>, <a href=a>event</a> file
      log file | log entry | <b>log</b>&nbsp;file | <b>log</b>&nbsp;entry
      whilst | although | <i>W</i>hilst we sat | <i>A</i>lthough we sat
      whilst | although | <i>“W</i>hilst we sat | <i>“A</i>lthough we sat
      whilst | although | <i>W</i><u>HILST we</u> sat | <i>A</i><u>LTHOUGH we</u> sat
      whilst | although | <i>Wh</i>ilst we sat | <i>Although</i> we sat
      whilst | although | <i>Sit w</i>hilst we eat | <i>Sit although</i> we eat
      whilst | e\u0301h | <i>w</i>hilst | <i>e\u0301</i>h
      in order to | to | <i>I</i>n order to rest | <i>T</i>o rest
      keys | API keys | <i>K</i>eys matter | <i>A</i>PI keys matter
      log file | log entry | <i>L</i>og <b>file</b> | <i>L</i>og <b>entry</b>
      a lot of | many | <i>A</i> lot of cats | <i>Many</i> cats
      apple | pear | <i>A</i>n apple | <i>A</i> pear
      very | §§ | <i>V</i>ery good | <i>G</i>ood
      """)
  void keepsTheMarkupOfUnchangedWordsAndDropCapsInHtml(
      String find, String replace, String input, String expected) {
    TestRewriter.replacing(find, replace).assertRewrites(new HtmlReader(), input, expected);
  }

  @Test
  void keepsTheMarkupOfAGroup() {
    TestRewriter.rules("{regex: 'in order to (\\w+)', replace: to $1}")
        .assertRewrites(
            new MarkdownReader(),
            "Stop in order to [see the log](a.md), in order to **see** it.",
            "Stop to [see the log](a.md), to **see** it.");
  }

  @Test
  void writesTheSpaceThatARegexAsksFor() {
    TestRewriter.rules("{regex: '(\\d) (km)', replace: '$1\u00a0$2'}")
        .assertRewrites(new HtmlReader(), "<b>5</b> km", "<b>5</b>\u00a0km");
  }

  @Test
  void reportsOneEditWhereNoMarkupIsCrossed() {
    assertThat(TestRewriter.replacing("log file", "event file").check("log file", new HtmlReader()))
        .flatExtracting(SourceFinding::edits)
        .containsExactly(new TextEdit(0, 8, "event file"));
  }
}
