package dev.reword.core.transform;

import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The letters of words, their vowels and their capitals. */
final class Letters {
  private static final String VOWELS =
      "aeiouàáâãäåāăąǎạảèéêëēĕėęěẹẻẽìíîïĩīĭįǐịỉòóôõöōŏőơǒọỏùúûüũūŭůűųưǔụủ";

  /** When a y is a vowel. */
  enum Y {
    NEVER,
    ALWAYS,
    SOMETIMES
  }

  private Letters() {}

  /** The characters of a word, each with its combining marks. */
  static List<String> of(String word) {
    List<String> letters = new ArrayList<>(word.length());
    for (int start = 0; start < word.length(); ) {
      int end =
          Text.skip(word, word.offsetByCodePoints(start, 1), word.length(), Characters::isMark);
      letters.add(word.substring(start, end));
      start = end;
    }
    return letters;
  }

  static boolean isVowel(List<String> letters, int index, Y y) {
    int c = Character.toLowerCase(letters.get(index).codePointAt(0));
    if (c == 'y') {
      return y == Y.ALWAYS || (y == Y.SOMETIMES && index > 0);
    }
    return VOWELS.indexOf(c) >= 0;
  }

  static boolean startsWithCapital(String word) {
    return Characters.isCapital(Text.at(word, 0));
  }

  /** The result in capitals, or with a first capital, if the word is written so. */
  static String shapedLike(String word, String result) {
    if (Capitals.isAllCapitals(word)) {
      return Text.upper(result);
    }
    return startsWithCapital(word) ? withFirst(Text::upper, result) : result;
  }

  static String withFirst(UnaryOperator<String> change, String word) {
    int rest = word.isEmpty() ? 0 : word.offsetByCodePoints(0, 1);
    return change.apply(word.substring(0, rest)) + word.substring(rest);
  }
}
