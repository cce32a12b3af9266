package dev.reword.core.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.engine.RewriteResult;
import dev.reword.core.rule.DoubtPolicy;
import dev.reword.core.text.TextEdit;
import java.util.List;
import org.junit.jupiter.api.Test;

class DoubtCheckerTest {
  private static final String TEXT = "An Orchard Center has a center.";

  @Test
  void holdsADoubtedEditBackAndMakesTheOthers() {
    RewriteResult result = new DoubtedRule("center", "axis").rewrite(TEXT);

    assertThat(TextEdit.splice(TEXT, result.edits())).isEqualTo("An Orchard Center has an axis.");
    assertThat(result.held()).isEqualTo(1);
  }

  @Test
  void makesADoubtedEditOnRequestAndStillReportsItsDoubt() {
    for (DoubtedRule rule :
        List.of(
            new DoubtedRule("center", "axis").withDoubtful(true),
            new DoubtedRule("center", "axis", DoubtPolicy.EVERY_REASON.holding(false)))) {
      assertThat(TextEdit.splice(TEXT, rule.rewrite(TEXT).edits()))
          .isEqualTo("An Orchard Axis has an axis.");
      assertThat(rule.rewrite(TEXT).held()).isZero();
      assertThat(rule.doubtsIn(TEXT)).isEqualTo("name none");
    }
  }

  @Test
  void givesTheFirstReasonThatFits() {
    assertThat(new DoubtedRule("center", "centre").doubtsIn("Click \"Center\" now."))
        .isEqualTo("mention");
  }

  @Test
  void neverDoubtsAnExplicitWish() {
    assertThat(new DoubtedRule("center", "hub", DoubtPolicy.NEVER).doubtsIn(TEXT))
        .isEqualTo("none none");
  }

  @Test
  void holdsAllOrNoneOfASentence() {
    DoubtPolicy together =
        new DoubtPolicy(DoubtPolicy.Checks.ALL, List.of(), List.of(), true, true);

    assertThat(
            new DoubtedRule("him/her", "them", together)
                .doubtsIn("Ask him or her, then pay him. Thank him."))
        .isEqualTo("collision collision collision none");
  }
}
