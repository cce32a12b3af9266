package dev.reword.documents.rst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.DocumentFormat;
import dev.reword.documents.encoding.EncodedText;
import dev.reword.formats.TestRewriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RstWriterTest {
  private static final DocumentReader RST = new RstReader();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          *star* => Say tip now. => Say \\*star\\* now.
          2 * 3 => Say tip now. => Say 2 * 3 now.
          snake_case => Say tip now. => Say snake_case now.
          name_ => Say tip now. => Say name\\_ now.
          `x` |y| => Say tip now. => Say \\`x\\` \\|y\\| now.
          C:\\new => Say tip now. => Say C:\\\\new now.
          C* => *Say tip now* => *Say C\\* now*
          - x => tip now => \\- x now
          1. x => tip now => \\1. x now
          1. x => tip now¶and then => 1. x now¶and then
          .. x => - tip => - \\.. x
          :a: b => .. note:: Say¶   tip => .. note:: Say¶   \\:a: b
          >>> x => Say¶tip => Say¶\\>>> x
          ---- => Say¶tip => Say¶\\----
          this:: => Say tip¶¶  quoted => Say this\\:\\:¶¶  quoted
          a : b => tip¶  meaning => a \\: b¶  meaning
          <b> => :ref:`my tip <label>` => :ref:`my \\<b\\> <label>`
          one => [big tip]_ => [big one]_
          """)
  void escapesWhatWouldBecomeMarkup(String replacement, String input, String expected) {
    TestRewriter.replacing("tip", replacement).assertRewrites(RST, input, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          in order to => and => go in *order to win* => go and *win*
          in order to => to => go in **order** to win => go to win
          in order to => to => - go in¶  order to win => - go to win
          log file => event record => - my log¶  file => - my event¶  record
          log file => event file => log `file <a>`__ => event `file <a>`__
          very => §§ => so *very big* and *big very* => so *big* and *big*
          very => §§ => so *very* big => so big
          very => §§ => so¶very¶big => so¶big
          very => §§ => very - big => \\- big
          very => §§ => `very big <a>`_ => `big <a>`_
          very => §§ => | so very¶  very `big very¶  <a>`__ end¶| more => | so `big¶  <a>`__ end¶| more
          big tip => one => [big tip]_ => [one]\\_
          log file => journal => .. note:: My log¶   file::¶¶      code => .. note:: My¶   journal::¶¶      code
          """)
  void keepsMarkupValid(String find, String replacement, String input, String expected) {
    TestRewriter.replacing(find, replacement).assertRewrites(RST, input, expected);
  }

  @Test
  void putsAnEscapedSpaceBetweenMarkupAndAWord() {
    TestRewriter.rules("{regex: '-', replace: '', word: false}")
        .assertRewrites(RST, "non-``None`` and *a*-b", "non\\ ``None`` and *a*\\ b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          §§ => `tip <a>`_
          §§ => .. note:: tip
          §§ => tip¶===
          §§ => https://a.org/b tip/``c``
          hint => `tip <a>`_ and `hint <b>`_
          hint => `tip <a>`_ and hint_¶¶Hint¶====
          hint => .. _tip:¶¶tip¶===¶¶hint¶====¶¶hint_
          """)
  void leavesOutWhatWouldBreakMarkup(String replacement, String document) {
    TestRewriter.replacing("tip", replacement).assertRewrites(RST, document, document);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          hints => My tip¶======¶¶Text => My hints¶========¶¶Text
          hints => ~~~¶tip¶~~~ => ~~~~~¶hints¶~~~~~
          hints => =====¶ tip¶===== => =======¶ hints¶=======
          hints => tip¶---------- => hints¶----------
          x => tip¶--- => x¶---
          助言 => tip¶--- => 助言¶----
          idéé => tip¶--- => idéé¶----
          *a* => tip¶--- => \\*a\\*¶-----
          """)
  void lengthensTheAdornmentsOfATitle(String replacement, String input, String expected) {
    TestRewriter.replacing("tip", replacement).assertRewrites(RST, input, expected);
  }

  @Test
  void refusesACharacterThatTheEncodingCannotHold() {
    EncodedText text =
        DocumentFormat.RST.decode(
            "tip".getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1);

    assertThatThrownBy(() -> text.after(List.of(new TextEdit(0, 3, "助言"))))
        .hasMessageContaining("cannot hold");
  }

  @Test
  void writesALineBreakAsASpace() {
    assertThat(TestRewriter.replacing("tip", "one\ntwo").apply("- my tip", RST))
        .isEqualTo("- my one two");
  }
}
