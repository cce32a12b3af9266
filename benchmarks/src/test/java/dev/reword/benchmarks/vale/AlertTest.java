package dev.reword.benchmarks.vale;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AlertTest {
  private static final List<Alert> ALERTS =
      Alert.ofVale(
          """
          {"docs/a.md": [
            {"Check": "S.Swap", "Line": 1, "Match": "e-mail", "Message": "No.",
             "Action": {"Name": "replace", "Params": ["email"]}},
            {"Check": "S.Swap", "Line": 2, "Match": "url", "Message": "Don't. Use 'URL', not 'url'.",
             "Action": {"Name": "", "Params": null}},
            {"Check": "S.Swap", "Line": 3, "Match": "like", "Message": "No.",
             "Action": {"Name": "replace", "Params": ["such as"]}},
            {"Check": "S.Passive", "Line": 4, "Match": "is\\nused", "Message": "Avoid 'is used'.",
             "Action": {"Name": "", "Params": null}},
            {"Check": "S.Headings", "Line": 6, "Match": "Use Jest", "Message": "No.",
             "Action": {"Name": "replace", "Params": ["Use jest"]}},
            {"Check": "S.Grade", "Line": 7, "Match": "", "Message": "Simplify.",
             "Action": {"Name": "", "Params": null}}]}
          """);
  private static final ValeStyle STYLE =
      new ValeStyle(
          "S",
          Path.of("S"),
          Map.of(
              "S.Swap", "substitution",
              "S.Passive", "existence",
              "S.Headings", "capitalization",
              "S.Grade", "readability"));

  @Test
  void givesTheFindingsOfBothToolsTheSamePlace() {
    Alert ours =
        Alert.ofReword(
            """
            {"file": "./docs/a.md", "line": 1, "rule": "S.Swap", "text": "e-mail"}
            """);
    assertThat(ours.place()).isEqualTo("docs/a.md:1: S.Swap").isEqualTo(ALERTS.get(0).place());
  }

  @Test
  void takesOnlyRespellingsAsMechanical() {
    assertThat(ALERTS)
        .filteredOn(STYLE::isMechanical)
        .map(Alert::suggestion)
        .containsExactly("email", "URL");
  }

  @Test
  void expectsNamesAndDoubledWordsToBeFixedButNotIdentifiers() {
    List<Alert> alerts =
        List.of(
            new Alert("a.md", 1, "Vale.Terms", "github", ""),
            new Alert("a.md", 2, "Vale.Terms", "jest", ""),
            new Alert("a.md", 3, "Vale.Repetition", "the\nthe", ""),
            new Alert("a.md", 4, "Vale.Repetition", "x.x", ""));
    assertThat(alerts)
        .filteredOn(BuiltInStyle::shouldBeFixed)
        .map(Alert::line)
        .containsExactly(1, 3);
    assertThat(alerts).filteredOn(BuiltInStyle::mayStay).map(Alert::line).containsExactly(2, 4);
  }

  @Test
  void leavesReadabilityToVale() {
    assertThat(ALERTS).filteredOn(STYLE::staysWithVale).map(Alert::rule).containsExactly("S.Grade");
  }

  @Test
  void missesTheGoalIfFindingsStayOrThereWereNone() {
    assertThat(FixCount.of(ALERTS, ALERTS.subList(1, 6), STYLE::isMechanical).fall())
        .isEqualTo(0.5);
    assertThat(new FixCount(6, 2).plus(new FixCount(4, 0)).meetsGoal()).isTrue();
    assertThat(new FixCount(10, 3).meetsGoal()).isFalse();
    assertThat(new FixCount(0, 0).meetsGoal()).isFalse();
  }
}
