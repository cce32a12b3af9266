package dev.reword.core.english;

import dev.reword.core.text.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The spelling rules by which endings join lower-case words. */
final class Endings {
  private static final Set<String> ES_AFTER_O =
      Text.wordSet(
          "hero superhero potato tomato echo veto torpedo embargo volcano tornado mosquito domino"
              + " cargo");

  private Endings() {}

  /** The regular plural, which is also the regular third person. */
  static String withS(String word) {
    if (ES_AFTER_O.contains(word) || endsWithAny(word, "s", "x", "z", "ch", "sh")) {
      return word + "es";
    }
    return endsInConsonantY(word) ? cut(word, 1) + "ies" : word + "s";
  }

  static boolean endsInConsonantY(String word) {
    return word.length() > 1 && word.endsWith("y") && !isVowel(word, word.length() - 2);
  }

  /** Whether a lone vowel and then a consonant that can double end the word. */
  static boolean canDouble(String word) {
    int last = word.length() - 1;
    return last >= 1
        && "bdfgklmnprstvz".indexOf(word.charAt(last)) >= 0
        && isVowel(word, last - 1)
        && !isVowel(word, last - 2);
  }

  static String doubled(String word) {
    return word + word.charAt(word.length() - 1);
  }

  static int syllables(String word) {
    int count = 0;
    for (int i = 0; i < word.length(); i++) {
      if (isVowel(word, i) && !isVowel(word, i - 1)) {
        count++;
      }
    }
    int last = word.length() - 1;
    boolean syllabicLe = word.endsWith("le") && last >= 2 && !isVowel(word, last - 2);
    boolean silentE = word.endsWith("e") && !isVowel(word, last - 1) && !syllabicLe;
    return silentE && count > 1 ? count - 1 : count;
  }

  /** The {@code u} of {@code qu} is no vowel; a {@code y} after a consonant is one. */
  static boolean isVowel(String word, int index) {
    if (index < 0) {
      return false;
    }
    return switch (word.charAt(index)) {
      case 'a', 'e', 'i', 'o' -> true;
      case 'u' -> index == 0 || word.charAt(index - 1) != 'q';
      case 'y' -> index > 0 && word.charAt(index - 1) != 'y' && !isVowel(word, index - 1);
      default -> false;
    };
  }

  static String cut(String word, int letters) {
    return word.substring(0, word.length() - letters);
  }

  static boolean endsWithAny(String word, String... endings) {
    for (String ending : endings) {
      if (word.endsWith(ending)) {
        return true;
      }
    }
    return false;
  }

  /** Reads a list of pairs such as {@code ox/oxen}. */
  static Map<String, String> pairs(String list) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : Text.wordSet(list)) {
      int slash = pair.indexOf('/');
      pairs.put(pair.substring(0, slash), pair.substring(slash + 1));
    }
    return pairs;
  }
}
