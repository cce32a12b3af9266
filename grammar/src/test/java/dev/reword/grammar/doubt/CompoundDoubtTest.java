package dev.reword.grammar.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompoundDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          adjective: whole > entire | It is a whole number. | construction
          adjective: whole > entire | We read the whole book. | We read the entire book.
          adjective: young > youthful | A young woman came. | A youthful woman came.
          noun: country > nation | We saw two country houses. | construction
          noun: file > document | Open a text file. | construction
          noun: tape > ribbon | They cut the red tape. | construction
          noun: town > village | It is a small town. | It is a small village.
          noun: file > blorp | Open a text file. | Open a text blorp.
          """)
  void doubtsOnlyWhereTheReasonFits(String rule, String text, String expected) {
    assertThat(RuleOutcome.of(rule, text)).isEqualTo(expected);
  }
}
