package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.project.ExampleRunner;
import dev.reword.project.ProjectRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PacksTest {
  @Test
  void makesVerbsAgreeAcrossMarkup() {
    Rewriter they = Rewriter.of(Rules.pack("singular-they"));

    assertThat(they.apply("He *has* left and **is** hiding.", DocumentType.MARKDOWN))
        .isEqualTo("They *have* left and **are** hiding.");
  }

  @ParameterizedTest
  @CsvSource({
    "singular-they, 5",
    "plain-english, 100",
    "inclusive, 50",
    "american, 300",
    "british, 300"
  })
  void everyRuleOfAPackHasExamplesThatHold(String name, int leastRules) {
    ProjectRules rules = Rules.pack(name).loaded();
    assertThat(rules.inForce().rules())
        .hasSizeGreaterThanOrEqualTo(leastRules)
        .allMatch(rule -> !rule.examples().isEmpty());
    assertThat(ExampleRunner.run(rules).failures())
        .extracting(failure -> failure.input() + " gave " + failure.actual())
        .isEmpty();
  }
}
