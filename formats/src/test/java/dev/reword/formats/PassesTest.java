package dev.reword.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.engine.SourceFinding;
import dev.reword.core.text.TextEdit;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Rule files of several formats in one run. */
class PassesTest {

  @Test
  void filesOfOnePassShareItAndAChainRunsInItsPlace() {
    String left = "rules: [{find: left, replace: right}]";

    assertThat(TestRewriter.ofFiles("a.yml", left, "b.csv", "right,left").apply("left right"))
        .isEqualTo("right left");
    assertThat(
            TestRewriter.ofFiles("a.yml", left, "c.json", "{'right': 'up'}", "b.csv", "up,down")
                .apply("left"))
        .isEqualTo("down");
  }

  @Test
  void aLaterPassReportsAtItsPlaceInTheSource() {
    TestRewriter rewriter =
        TestRewriter.ofFiles(
            "c.json", "{'x': 'a long word'}", "a.yml", "rules: [{find: bug, replace: fault}]");

    assertThat(rewriter.check("x bug"))
        .extracting(SourceFinding::edits)
        .containsExactly(
            List.of(new TextEdit(0, 1, "a long word")), List.of(new TextEdit(2, 5, "fault")));
  }

  @Test
  void reportsNoTextThatOnlyAnEarlierPassHasWritten() {
    TestRewriter rewriter = TestRewriter.ofFiles("a.csv", "cat,dog", "c.json", "{'dog': 'wolf'}");

    assertThat(rewriter.check("cat dog"))
        .extracting(SourceFinding::text)
        .containsExactly("cat", "dog");
  }
}
