package dev.reword.documents.rst;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.text.TextEdit;
import dev.reword.formats.TestRewriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class RstTableTest {
  private static final DocumentReader RST = new RstReader();
  private static final TestRewriter LONGER = TestRewriter.replacing("tip", "advice");

  private static final String GRID =
      """
      +-----+---------+---+
      | tip | tip     | c |
      +=====+=========+===+
      | tip tip       | d |
      +-----+---------+   |
      | 日  | - e     |   |
      |     |   tip f |   |
      +-----+---------+---+
      """;

  private static void assertRewrites(TestRewriter rewriter, String input, String expected) {
    rewriter.assertRewrites(RST, input.replace('\n', '¶'), expected.replace('\n', '¶'));
  }

  @Test
  void usesThePaddingOfACell() {
    assertRewrites(
        LONGER, "+--------+\n| tip    |\n+--------+", "+--------+\n| advice |\n+--------+");
    assertRewrites(LONGER, "======  =\ntip     b\n======  =", "======  =\nadvice  b\n======  =");
  }

  @Test
  void padsACellThatShrinks() {
    assertRewrites(
        TestRewriter.replacing("tip", "x"),
        "+-----+-+\n| tip |b|\n+-----+-+",
        "+-----+-+\n| x   |b|\n+-----+-+");
  }

  @Test
  void widensEachColumnOnceForAllOfItsCells() {
    assertRewrites(
        LONGER,
        GRID,
        """
        +--------+------------+---+
        | advice | advice     | c |
        +========+============+===+
        | advice advice       | d |
        +--------+------------+   |
        | 日     | - e        |   |
        |        |   advice f |   |
        +--------+------------+---+
        """);
  }

  @Test
  void widensASimpleTableWithItsSpansAndContinuationLines() {
    assertRewrites(
        LONGER,
        """
        ===  ===  ===
        both      tip
        --------  ---
        a    b    c
        ===  ===  ===
        tip  d    runs past the tip
             tip
        ===  ===  ===
        """,
        """
        ======  ======  ======
        both            advice
        --------------  ------
        a       b       c
        ======  ======  ======
        advice  d       runs past the advice
                advice
        ======  ======  ======
        """);
  }

  @Test
  void keepsTheLinesOfACellWhenAMatchCrossesThem() {
    assertRewrites(
        TestRewriter.replacing("log file", "journal"),
        "+------------+---+\n| my log     | a |\n| file is on | b |\n+------------+---+",
        "+------------+---+\n| my journal | a |\n| is on      | b |\n+------------+---+");
  }

  @Test
  void losesNoTextWhenTheEndOfALinkMovesWithItsLineBreak() {
    assertRewrites(
        TestRewriter.rules("{find: [very, big], replace: ''}"),
        "=  ===========\na  `b very big\n   <c>`__ d e\n=  ===========",
        "=  ===========\na  `b\n   <c>`__ d e\n=  ===========");
  }

  @Test
  void givesEachFindingEditsThatKeepTheTableAlone() {
    List<SourceFinding> findings = LONGER.check(GRID, RST);

    assertThat(findings).hasSize(5);
    for (SourceFinding finding : findings) {
      String edited = TextEdit.splice(GRID, finding.edits());
      assertThat(edited).containsOnlyOnce("advice");
      assertThat(LONGER.check(edited, RST)).hasSize(4);
    }
  }

  @Test
  void turnsTheTabsOfALineThatMovesIntoSpaces() {
    assertRewrites(
        LONGER, "======\t=\ntip\tb\nc\td\n======\t=", "======\t=\nadvice  b\nc\td\n======\t=");
    assertRewrites(
        LONGER, "===\t=\ntip\tb\n\tc\n===\t=", "======     =\nadvice     b\n\t   c\n======     =");
    assertRewrites(LONGER, "+-------+\n| tip\t|\n+-------+", "+--------+\n| advice |\n+--------+");
  }

  @Test
  void leavesATableWithinACellAlone() {
    String table = "+--------+\n| ===  = |\n| tip  b |\n| ===  = |\n+--------+";

    assertRewrites(LONGER, table, table);
  }
}
