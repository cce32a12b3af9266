package dev.reword.benchmarks.vale;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlertOverlapTest {
  @Test
  void pairsEachFindingOnceByFileLineAndRule() {
    AlertOverlap overlap =
        AlertOverlap.of(
            List.of(alert(1, "S.We", "we"), alert(1, "S.We", "us"), alert(2, "S.Will", "will")),
            List.of(alert(1, "S.We", "us"), alert(2, "S.Will", "will be"), alert(3, "S.We", "we")));
    assertThat(overlap.shared()).isEqualTo(2);
    assertThat(overlap.differences())
        .containsExactly("a.md:1: S.We: only Vale: we", "a.md:3: S.We: only Reword: we");
    assertThat(overlap.differencesByRule()).containsExactly("S.We: 1 only Vale, 1 only Reword");
  }

  @Test
  void missesTheGoalsWithTooFewFindingsTooManyOrNone() {
    assertThat(ofCounts(100, 97).meetsGoals()).isTrue();
    assertThat(ofCounts(100, 96).meetsGoals()).isFalse();
    assertThat(ofCounts(95, 100).meetsGoals()).isTrue();
    assertThat(ofCounts(94, 100).meetsGoals()).isFalse();
    assertThat(ofCounts(0, 0).meetsGoals()).isFalse();
  }

  private static AlertOverlap ofCounts(int vale, int reword) {
    Alert alert = alert(1, "S.We", "we");
    return AlertOverlap.of(Collections.nCopies(vale, alert), Collections.nCopies(reword, alert));
  }

  private static Alert alert(int line, String rule, String text) {
    return new Alert("a.md", line, rule, text, text);
  }
}
