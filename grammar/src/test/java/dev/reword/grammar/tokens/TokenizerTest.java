package dev.reword.grammar.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.english.Sentences;
import dev.reword.core.text.Span;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenizerTest {
  private static String joined(String text, List<Span> spans) {
    return spans.stream().map(span -> span.of(text).strip()).collect(Collectors.joining(" | "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          ("Now!!") => ( | " | Now | ! | ! | " | )
          Dr. Lee left the U.S. today. => Dr. | Lee | left | the | U.S. | today | .
          so...we… => so | ... | we | …
          $40 20€ 3kg 5pm 15% 3rd => $ | 40 | 20 | € | 3 | kg | 5 | pm | 15 | % | 3rd
          don't can’t won't => do | n't | ca | n’t | wo | n't
          dog's we're dogs' 1990's => dog | 's | we | 're | dogs | ' | 1990 | 's
          cannot gonna dont its well => can | not | gon | na | do | nt | its | well
          e-mail on/off 20-25 a,b end.Next => e | - | mail | on | / | off | 20 | - | 25 | a | , | b | end | . | Next
          1,200 3.50 9:30 3/4 and/or o'clock @desk :) => 1,200 | 3.50 | 9:30 | 3/4 | and/or | o'clock | @desk | :)
          (see https://example.org/a-b?c=1), me@example.org => ( | see | https://example.org/a-b?c=1 | ) | , | me@example.org
          said--"No" => said | -- | " | No | "
          'cat' ok👍🏽 => ' | cat | ' | ok | 👍🏽
          ￼’s value => ￼ | ’s | value
          """)
  void cutsTokens(String text, String tokens) {
    assertThat(joined(text, Tokenizer.tokens(text, new Span(0, text.length())))).isEqualTo(tokens);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          One. Two! Three? Four => One. | Two! | Three? | Four
          Mr. J. Lee came, e.g. today. So did I. Then => Mr. J. Lee came, e.g. today. | So did I. | Then
          Wait... what. 3.5 is v1.2. Yes => Wait... what. | 3.5 is v1.2. | Yes
          "Run!" she said. "Now." He ran. => "Run!" she said. | "Now." | He ran.
          """)
  void cutsSentences(String text, String sentences) {
    assertThat(joined(text, Sentences.in(text, new Span(0, text.length())))).isEqualTo(sentences);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "a", "N", "1", "n't", "'s", "'", "\"", ".", "-", "—", "/", "$", "%", " ", "😀",
            "\u200D", "kg", "www.", "@")
        .list()
        .ofMaxSize(12)
        .map(pieces -> String.join("", pieces));
  }

  @Property(seed = "1", tries = 5000)
  void tokensHoldEveryCharacterOnceAndInOrder(@ForAll("texts") String text) {
    List<Span> tokens = Tokenizer.tokens(text, new Span(0, text.length()));

    assertThat(tokens.stream().map(token -> token.of(text)).collect(Collectors.joining()))
        .isEqualTo(text.replace(" ", ""));
  }
}
