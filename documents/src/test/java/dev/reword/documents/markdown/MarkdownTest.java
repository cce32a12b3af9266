package dev.reword.documents.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.SourceFinding;
import dev.reword.formats.TestRewriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownTest {
  private static final DocumentReader MARKDOWN = new MarkdownReader();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          | a \\| colour | colour |¶|-|-| => | a \\| color | color |¶|-|-|
          - [x] colour¶- [ ] colour => - [x] color¶- [ ] color
          § # colour {#my-colour}§ => § # color {#my-colour}§
          $$¶colour¶¶colour¶=¶colour¶$$¶¶colour => $$¶colour¶¶colour¶=¶colour¶$$¶¶color
          \\$colour\\$ and `$` colour `$` => \\$color\\$ and `$` color `$`
          {{ colour *colour* }} colour => {{ colour *colour* }} color
          <div translate="no">¶¶colour¶¶</div>¶¶colour => <div translate="no">¶¶colour¶¶</div>¶¶color
          A <kbd> colour¶¶colour => A <kbd> colour¶¶color
          > <p>colour¶> colour</p> => > <p>color¶> color</p>
          <table>¶¶<td>colour</td><td>colour</td> => <table>¶¶<td>color</td><td>color</td>
          +++¶colour = 1¶+++¶colour => +++¶colour = 1¶+++¶color
          [a¶](u) &#150; colour => [a¶](u) &#150; color
          [colour] and [x]¶¶[color]: u => [color\\] and [x]¶¶[color]: u
          {% set colour¶- colour¶%} colour => {% set colour¶- colour¶%} color
          ./src/__colour__/colour.js or/_colour_ => ./src/__colour__/colour.js or/_color_
          <!-- reword-disable "colour" -->¶colour => <!-- reword-disable "colour" -->¶colour
          colour <!-- reword-disable colour --> colour => color <!-- reword-disable colour --> colour
          <!-- reword-disable other -->¶colour => <!-- reword-disable other -->¶color
          <!-- reword-disable-next-line -->¶¶colour¶colour => <!-- reword-disable-next-line -->¶¶colour¶color
          """)
  void findsProse(String input, String expected) {
    TestRewriter rewriter = TestRewriter.replacing("colour", "color");

    assertThat(rewriter.apply(TestRewriter.lines(input), MARKDOWN))
        .isEqualTo(TestRewriter.lines(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          a *good very* day => a *good* day
          a *very really* good day => a good day
          ***very** good* => *good*
          very - good => \\- good
          very 1. good => 1\\. good
          > one¶> very¶> two => > one¶> two
          - one¶  very => - one
          one¶- very => one¶- very
          a | b¶-|-¶very | very good => a | b¶-|-¶very | good
          > [!NOTE]¶> Very good => > [!NOTE]¶> Good
          - [x] Very good => - [x] Good
          [very](u) and [very good](u) => [very](u) and [good](u)
          [very really](u) => [really](u)
          """)
  void keepsMarkupWholeAfterADeletion(String input, String expected) {
    TestRewriter rewriter = TestRewriter.rules("{find: [very, really], replace: ''}");

    rewriter.assertRewrites(MARKDOWN, input, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          1 => word. Go => 1\\. Go
          hi! => word[(x)](u) => hi\\![(x)](u)
          x => - [word] y => - [x\\] y
          amp => &word; => &amp\\;
          §#§ => §# Issue word§ => §# Issue \\#§
          a¶¶b => word => a&#10;&#10;b
          (x) => **word**很 => **word**很
          (x) => _(_word_)_ => _(_word_)_
          """)
  void escapesWhatWouldBecomeMarkupOnlyInItsPlace(
      String replacement, String input, String expected) {
    assertThat(
            TestRewriter.replacing("word", TestRewriter.lines(replacement)).apply(input, MARKDOWN))
        .isEqualTo(expected);
  }

  @Test
  void keepsItsPlaceWhereverTheParsersBufferEnds() {
    TestRewriter rewriter = TestRewriter.replacing("colour", "color");
    String tail = "\r\n---\r\n| a \\| WORD | WORD |\r\n|-|-|\r\n\r\n`colour` WORD\r\n";
    int bufferSize = 8192;

    for (int padding = bufferSize - 100; padding <= bufferSize; padding++) {
      String document = "---\r\ncolour: " + "x".repeat(padding) + tail;

      assertThat(rewriter.apply(document.replace("WORD", "colour"), MARKDOWN))
          .isEqualTo(document.replace("WORD", "color"));
    }
  }

  @Test
  void reportsAnEditThatItCannotMake() {
    List<SourceFinding> findings =
        TestRewriter.replacing("log file", "journal").check("log [file](u)", MARKDOWN);

    assertThat(findings)
        .singleElement()
        .satisfies(finding -> assertThat(finding.edits()).isEmpty());
  }
}
