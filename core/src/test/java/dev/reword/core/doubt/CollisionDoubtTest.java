package dev.reword.core.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollisionDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          policemen/policewomen | police officers | Policemen and policewomen came. | collision collision
          he/she | they | Neither he nor she came. | collision collision
          salesman/saleswoman | seller | Ask a salesman or a saleswoman. | collision collision
          chairmen | chairs | Both chairs/chairmen came. | collision
          he/she | they | He came and he went. | none none
          chairmen | chairs | We met chairmen and chairmen again. | none none
          """)
  void doubtsOnlyWhereTheReasonFits(String find, String replace, String text, String doubts) {
    assertThat(new DoubtedRule(find, replace).doubtsIn(text)).isEqualTo(doubts);
  }
}
