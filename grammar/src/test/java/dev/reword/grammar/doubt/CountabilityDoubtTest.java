package dev.reword.grammar.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountabilityDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          noun: suggestion > advice | She made two suggestions. | countability
          noun: tool > equipment | Every tool is clean. | countability
          noun: tool > equipment | These tools are clean. | countability
          noun: tool > equipment | The tools are clean. | countability
          noun: tool > equipment | We cleaned the tools. | We cleaned the equipment.
          noun: feedback > comment | We got much feedback. | countability
          noun: information > fact | We need information. | countability
          noun: information > fact | We checked the information. | We checked the fact.
          noun: suggestion > advice | We followed the suggestion. | We followed the advice.
          noun: fertilizer > compost | Buy a good fertilizer. | Buy good compost.
          noun: fertilizer > compost | A fertilizer helps. | countability
          noun: person > individual | It is a people problem. | It is an individual problem.
          noun: worker > staff | We hired a worker. | countability
          """)
  void doubtsOnlyWhereTheReasonFits(String rule, String text, String expected) {
    assertThat(RuleOutcome.of(rule, text)).isEqualTo(expected);
  }
}
