package dev.reword.learning.edits;

import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * A word, or a row of one mark.
 *
 * @param key what is compared. It leaves out what the engine sees to by itself: the capital that
 *     opens a sentence, the kind of apostrophe, and the choice of a or an
 */
public record DiffToken(int start, int end, String key) {
  private static final String JOINERS = "-‐‑'’.";

  public static List<DiffToken> allIn(String text) {
    List<DiffToken> tokens = new ArrayList<>();
    boolean opensSentence = true;
    int start = Text.skip(text, 0, text.length(), Characters::isSpace);
    while (start < text.length()) {
      int end = endOfToken(text, start);
      String written = text.substring(start, end);
      tokens.add(new DiffToken(start, end, keyOf(written, opensSentence)));
      opensSentence =
          !isWord(written) && (opensSentence || Text.any(written, c -> ".!?:“\"".indexOf(c) >= 0));
      start = Text.skip(text, end, text.length(), Characters::isSpace);
    }
    return tokens;
  }

  public static List<String> keysOf(List<DiffToken> tokens) {
    return tokens.stream().map(DiffToken::key).toList();
  }

  public static boolean isWord(String key) {
    return Characters.isLetterOrDigit(Text.at(key, 0));
  }

  public boolean isWord() {
    return isWord(key);
  }

  private static int endOfToken(String text, int start) {
    int first = text.codePointAt(start);
    if (!isInWord(first)) {
      return Text.skip(text, start, text.length(), c -> c == first);
    }
    int end = Text.skip(text, start, text.length(), DiffToken::isInWord);
    while (JOINERS.indexOf(Text.at(text, end)) >= 0 && isInWord(Text.at(text, end + 1))) {
      end = Text.skip(text, end + 1, text.length(), DiffToken::isInWord);
    }
    return end;
  }

  private static boolean isInWord(int c) {
    return Characters.isLetterOrDigit(c) || Characters.isMark(c) || Characters.isInvisible(c);
  }

  private static String keyOf(String written, boolean opensSentence) {
    if (written.equalsIgnoreCase("an") || written.equalsIgnoreCase("a")) {
      return "a";
    }
    String key = written.replace('’', '\'');
    return opensSentence && !Capitals.isFixed(key) ? Text.lower(key) : key;
  }
}
