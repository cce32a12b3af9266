package dev.reword.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.engine.SourceFinding;
import dev.reword.core.text.TextEdit;
import dev.reword.formats.TestRewriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongParagraphTest {
  /** To parse the whole paragraph again for each finding would use up the budget for that. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      MARKDOWN | We see *a cat* and [a link](u) in R&D | (hen) | (hen)
      MARKDOWN | We see *a cat* and [a link](u) in R&D | C* 5% | C\\* 5%
      RST | We see *a cat* and `a link <u>`_ here | (C++) | (C++)
      ASCIIDOC | We see *a cat* and link:u[a link] here | (5%) | (5%)
      """)
  void offersFixesToTheEnd(DocumentFormat type, String line, String replacement, String written) {
    String text = (line + " word".repeat(30) + "\n").repeat(400);
    List<SourceFinding> findings =
        TestRewriter.replacing("cat", replacement).check(text, type.reader());
    int last = text.lastIndexOf("cat");
    assertThat(findings).hasSize(400);
    assertThat(findings.get(399).fixes())
        .containsExactly(List.of(new TextEdit(last, last + 3, written)));
  }

  @Test
  void leavesDirectivesAloneThatNestTooDeep() {
    String opener = "```{note}\n";
    String deepest = opener + "cat\n";
    assertThat(
            TestRewriter.replacing("cat", "hen")
                .apply(opener.repeat(12) + "cat\n\n" + deepest, DocumentFormat.MARKDOWN.reader()))
        .isEqualTo(opener.repeat(12) + "hen\n\n" + deepest);
  }

  @Test
  void keepsOneWordOfEachLinkAmongManyDeletions() {
    String text = "See <a href=u>very very</a> old words.\n".repeat(200);
    assertThat(TestRewriter.replacing("very", "").apply(text, DocumentFormat.HTML.reader()))
        .isEqualTo("See <a href=u>very</a> old words.\n".repeat(200));
  }
}
