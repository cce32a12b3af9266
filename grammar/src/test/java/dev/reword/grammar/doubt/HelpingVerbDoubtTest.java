package dev.reword.grammar.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelpingVerbDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          verb: have > own | I have seen it. | word-class
          verb: have > own | Have you seen it? | word-class
          verb: have > own | We have to go. | word-class
          verb: have > own | Yes, they have. | word-class
          verb: have > own | They have a bike. | They own a bike.
          verb: do > perform | She does not swim. | word-class
          verb: do > perform | She does the work. | She performs the work.
          verb: go > travel | They are going to win. | word-class
          verb: go > travel | They are going to Rome. | They are traveling to Rome.
          verb: use > utilize | She used to swim. | word-class
          verb: use > utilize | It is used to cut wood. | It is utilized to cut wood.
          verb: start > begin | Getting Started | word-class
          verb: get > obtain | The shop got robbed. | word-class
          """)
  void doubtsOnlyWhereTheReasonFits(String rule, String text, String expected) {
    assertThat(RuleOutcome.of(rule, text)).isEqualTo(expected);
  }
}
