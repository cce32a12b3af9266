package dev.reword.grammar.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeletionDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          quickly > | It works quickly and safely. | deletion
          quickly > | It works safely and quickly. | deletion
          quickly > | It runs as quickly as before. | deletion
          quickly > | It ran more quickly. | deletion
          quickly > | It ran quickly enough. | deletion
          simply > | Simply put, it broke. | deletion
          simply > | It is not simply a toy. | deletion
          really > | Not really. | deletion
          easy > | It is easy. | deletion
          really > | It is really slow. | It is slow.
          really > | It is cheap and really works. | It is cheap and works.
          quickly > | She quickly left and we stayed. | She left and we stayed.
          """)
  void doubtsOnlyWhereTheReasonFits(String rule, String text, String expected) {
    assertThat(RuleOutcome.of(rule, text)).isEqualTo(expected);
  }
}
