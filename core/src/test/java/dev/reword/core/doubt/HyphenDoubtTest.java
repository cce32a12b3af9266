package dev.reword.core.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HyphenDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          free gift | gift | It is a tax-free gift. | word-class
          she | they | It is a she-wolf. | word-class
          called | named | It is a so-called expert. | word-class
          whitelist | allowlist | It is a whitelist-based filter. | none
          gray | grey | It is a gray-haired dog. | none
          additional | extra | One thing - additional cost - remains. | none
          """)
  void doubtsOnlyWhereTheReasonFits(String find, String replace, String text, String doubts) {
    assertThat(new DoubtedRule(find, replace).doubtsIn(text)).isEqualTo(doubts);
  }
}
