package dev.reword.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.Character.UnicodeScript;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CharactersTest {
  @Test
  void spacesAreThoseWithUnicodesWhiteSpaceProperty() {
    Predicate<String> whiteSpace = Pattern.compile("\\p{IsWhite_Space}").asMatchPredicate();

    assertThat(IntStream.range(0, 0x10000).filter(Characters::isSpace).toArray())
        .isEqualTo(
            IntStream.range(0, 0x10000)
                .filter(c -> whiteSpace.test(Character.toString(c)))
                .toArray());
  }

  @Test
  void noLetterOfAnUnspacedScriptIsAWordCharacter() {
    Set<UnicodeScript> unspaced =
        Stream.of("Han", "Hiragana", "Katakana", "Hangul", "Thai", "Lao", "Khmer", "Myanmar")
            .map(UnicodeScript::forName)
            .collect(Collectors.toSet());

    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> unspaced.contains(UnicodeScript.of(c)) && Characters.isWord(c)))
        .isEmpty();
  }
}
