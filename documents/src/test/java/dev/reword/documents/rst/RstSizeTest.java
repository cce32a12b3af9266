package dev.reword.documents.rst;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.SourceFinding;
import dev.reword.formats.TestRewriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs on which work that grows with the square of the size would not end. */
class RstSizeTest {
  private static final DocumentReader RST = new RstReader();
  private static final TestRewriter REWRITER = TestRewriter.replacing("tip", "advice");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- ",
        ":a: ",
        ".. note:: ",
        ".. [1] ",
        "*a ",
        "**a ",
        "``a ",
        "`a ",
        ":a:`b ",
        "|a ",
        "_`a ",
        "[a",
        "a-",
        "a_-",
        "a:",
        ":a",
        "a@",
        "{{ ",
        "\\",
        "\\*",
        "-a, ",
        "+-",
        "= ",
        "=  =\n",
        "+---+\n",
        "a\n",
        "\n",
        "`a <b>`_ ",
        "data:a_ "
      })
  void readsMarkupThatIsRepeatedWithoutEnd(String piece) {
    String markup = "\n\n" + piece.repeat(100_000);

    assertThat(REWRITER.apply("my tip" + markup, RST)).isEqualTo("my advice" + markup);
    assertThat(RST.sectionLinks(markup)).hasSizeLessThanOrEqualTo(100_000);
  }

  @Test
  void leavesWhatIsNestedTooDeeplyAlone() {
    StringBuilder document = new StringBuilder();
    for (int depth = 0; depth < 2_000; depth++) {
      document.append(" ".repeat(depth)).append("tip\n\n");
    }

    assertThat(REWRITER.check(document.toString(), RST)).hasSize(101);
  }

  @Test
  void widensAHugeTable() {
    String grid = "+-----+-----+\n" + "| tip | tip |\n+-----+-----+\n".repeat(30_000);
    String wide =
        "=== ".repeat(30_000) + "\n" + "tip ".repeat(30_000) + "\n" + "=== ".repeat(30_000);

    assertThat(REWRITER.apply(grid, RST))
        .isEqualTo(grid.replace("tip", "advice").replace("-----", "--------"));
    assertThat(REWRITER.apply(wide, RST))
        .isEqualTo(wide.replace("tip", "advice").replace("===", "======"));
  }

  @Test
  void stopsGivingFindingsEditsThatEachRedrawAHugeTable() {
    List<SourceFinding> findings =
        REWRITER.check("===  =\n" + "tip  b\n".repeat(30_000) + "===  =", RST);

    assertThat(findings).hasSize(30_000);
    assertThat(findings.get(0).edits()).hasSize(30_002);
    assertThat(findings.get(29_999).edits()).isEmpty();
  }

  @Test
  void escapesThroughoutAHugeParagraph() {
    String paragraph = "*my tip* and ``tip``\n".repeat(30_000);

    assertThat(TestRewriter.replacing("tip", "`a`_").apply(paragraph + "tip", RST))
        .isEqualTo(paragraph.replace("my tip", "my \\`a\\`\\_") + "\\`a\\`\\_");
  }
}
