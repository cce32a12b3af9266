package dev.reword.grammar.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UncertainTagDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          verb: leave > forsake | I have called him and left a message. | word-class
          verb: leave > forsake | She left the town. | She forsook the town.
          verb: leave > forsake | She has left the town. | She has forsaken the town.
          noun: sheep > goat | We fed the sheep. | word-class
          noun: sheep > goat | We fed a sheep. | We fed a goat.
          noun: one > unit | How come no one asks? | word-class
          adjective: good > fine | I like the red one best. | word-class
          verb: book > reserve | We booked a table and read a book. | We reserved a table and read a book.
          """)
  void doubtsOnlyWhereTheReasonFits(String rule, String text, String expected) {
    assertThat(RuleOutcome.of(rule, text)).isEqualTo(expected);
  }
}
