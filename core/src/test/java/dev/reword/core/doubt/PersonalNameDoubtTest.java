package dev.reword.core.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.rule.DoubtPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PersonalNameDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          manuel | manual | Manuel wrote the manuel. | name none
          teh | the | We read Teh Guide. | none
          """)
  void doubtsOnlyWhereTheReasonFits(String find, String replace, String text, String doubts) {
    assertThat(new DoubtedRule(find, replace, DoubtPolicy.PERSONAL_NAMES).doubtsIn(text))
        .isEqualTo(doubts);
  }
}
