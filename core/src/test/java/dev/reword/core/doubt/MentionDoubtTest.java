package dev.reword.core.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MentionDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          chairman | chair | Avoid the word chairman. | mention
          chairman | chair | They wrote “chairman,” twice. | mention
          chairman | chair | Avoid words such as chairman. | mention
          whitelist | allowlist | Use allowlist instead of whitelist. | mention
          whitelist | allowlist | Replace whitelist with allowlist. | mention
          whitelist | allowlist | whitelist → allowlist | mention
          color | colour | Britons write colour where Americans have color. | mention
          he | they | Ask Sam (he/him). | mention
          he | they | The pronoun he is old. | mention
          he | they | The words he spoke were kind. | none
          chairman | chair | "The chairman left," we said. | none
          chairman | chair | The chairman took a chair. | none
          he | they | They said that he left. | none
          """)
  void doubtsOnlyWhereTheReasonFits(String find, String replace, String text, String doubts) {
    assertThat(new DoubtedRule(find, replace).doubtsIn(text)).isEqualTo(doubts);
  }
}
