package dev.reword.grammar.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContradictedTagDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          noun: sheep > goat | We fed the sheep. | word-class
          noun: sheep > goat | We fed a sheep. | We fed a goat.
          noun: one > unit | How come no one asks? | word-class
          noun: quality > merit | I need a warm, quality coat. | word-class
          adjective: good > fine | I like the red one best. | word-class
          verb: set > arrange | The plan was all set. | word-class
          adjective: good > fine | It is a good plan. | It is a fine plan.
          adjective: great > huge | Great, we will go. | word-class
          verb: use > employ | I am not used to be told so. | word-class
          verb: use > employ | It is used to cut wood. | It is employed to cut wood.
          noun: person > individual | We thank the French people. | word-class
          noun: person > individual | We thank a few people. | We thank a few individuals.
          verb: say > state | And likewise call to mind that saying of his. | word-class
          """)
  void doubtsOnlyWhereTheReasonFits(String rule, String text, String expected) {
    assertThat(RuleOutcome.of(rule, text)).isEqualTo(expected);
  }
}
