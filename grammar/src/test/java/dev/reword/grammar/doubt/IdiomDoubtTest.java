package dev.reword.grammar.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdiomDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          noun: example > sample | Take this, for example. | construction
          noun: example > sample | Take this example. | Take this sample.
          noun: place > spot | It took place in May. | construction
          verb: make > create | Make sure that it runs. | construction
          noun: care > attention | She took good care of it. | construction
          verb: give > provide | The boats gave chase. | construction
          verb: give > provide | The boats gave cover. | The boats provided cover.
          noun: way > method | It moves in some very odd way. | construction
          """)
  void doubtsOnlyWhereTheReasonFits(String rule, String text, String expected) {
    assertThat(RuleOutcome.of(rule, text)).isEqualTo(expected);
  }
}
