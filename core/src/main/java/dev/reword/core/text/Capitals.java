package dev.reword.core.text;

import java.util.Set;

/** How words are capitalised. */
public final class Capitals {
  private static final Set<String> MINOR_WORDS =
      Text.wordSet("a an the and but or nor of to in on at by for with");

  private Capitals() {}

  /** Whether a title leaves {@code word} in lower case. */
  public static boolean isMinor(String word) {
    int start = firstLetterOrDigit(word);
    int end = Text.skipBack(word, word.length(), start, c -> !Characters.isLetterOrDigit(c));
    return MINOR_WORDS.contains(Text.lower(word.substring(start, end)));
  }

  /** Whether there are two or more cased letters, all capitals. {@code ß} does not count. */
  public static boolean isAllCapitals(String text) {
    int capitals = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (Characters.isCapital(c)) {
        capitals++;
      } else if (Characters.isSmall(c) && c != 'ß') {
        return false;
      }
      at += Character.charCount(c);
    }
    return capitals >= 2;
  }

  /** Whether the first cased letter is a capital. */
  public static boolean startsWithCapital(String text) {
    int first =
        Text.skip(text, 0, text.length(), c -> !Characters.isCapital(c) && !Characters.isSmall(c));
    return Characters.isCapital(Text.at(text, first));
  }

  /** Whether a word starts with a capital and has a small letter, as a name does. */
  public static boolean isCapitalised(String word) {
    return Characters.isCapital(Text.at(word, 0)) && Text.any(word, Characters::isSmall);
  }

  /** Whether two or more words start with a capital, the first too, and the others are minor. */
  public static boolean isTitle(String text) {
    int capitalised = 0;
    for (Span span : Text.words(text)) {
      String word = span.of(text);
      if (Characters.isCapital(Text.at(word, firstLetterOrDigit(word)))) {
        capitalised++;
      } else if (Text.any(word, Characters::isSmall) && (capitalised == 0 || !isMinor(word))) {
        return false;
      }
    }
    return capitalised >= 2;
  }

  /** Whether {@code word} has a capital after its first letter, as GitHub and API do. */
  public static boolean isFixed(String word) {
    int first = Text.skip(word, 0, word.length(), c -> !Characters.isLetter(c));
    return first < word.length()
        && Text.any(word.substring(word.offsetByCodePoints(first, 1)), Characters::isCapital);
  }

  /** Raises the first letter or digit of {@code word}. */
  public static String capitalise(String word) {
    int first = firstLetterOrDigit(word);
    if (first == word.length()) {
      return word;
    }
    int rest = word.offsetByCodePoints(first, 1);
    return word.substring(0, first)
        + Text.upper(word.substring(first, rest))
        + word.substring(rest);
  }

  private static int firstLetterOrDigit(String word) {
    return Text.skip(word, 0, word.length(), c -> !Characters.isLetterOrDigit(c));
  }
}
