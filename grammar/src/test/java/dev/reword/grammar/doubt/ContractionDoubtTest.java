package dev.reword.grammar.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractionDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          it is > it's | It is late. | It's late.
          it is > it's | I know what it is. | contraction
          it is > it's | Leave it as it is for now. | contraction
          it is > it's | The reason for it is clear. | contraction
          it is > it's | The way to fix it is simple. | contraction
          it is > it's | I think it is late. | I think it's late.
          it is > it's | I know what it is doing. | I know what it's doing.
          we have > we've | We have to go. | contraction
          we have > we've | We have a plan. | contraction
          we have > we've | We have finished. | We've finished.
          that is > that's | That is, we left. | contraction
          you are > you're | All of you are welcome. | contraction
          they are > they're | We are taller than they are now. | contraction
          do not > don't | No, I do not. | No, I don't.
          """)
  void doubtsOnlyWhereTheReasonFits(String rule, String text, String expected) {
    assertThat(RuleOutcome.of(rule, text)).isEqualTo(expected);
  }
}
