package dev.reword.grammar.tokens;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.Set;

/** Emoji, and faces made of punctuation. */
public final class Emoji {
  public static final Set<String> EMOTICONS =
      Text.wordSet(":) :-) :( :-( ;) ;-) :D :-D :P :-P :/ :'( <3 </3");

  private static final int JOINER = 0x200D;

  private Emoji() {}

  public static boolean startsWith(int c) {
    return (c >= 0x2600 && c <= 0x27BF)
        || (c >= 0x2B00 && c <= 0x2BFF)
        || (c >= 0x231A && c <= 0x23FA)
        || (c >= 0x1F000 && c <= 0x1FAFF);
  }

  /** The end of the whole sequence that starts at {@code start}. */
  public static int end(String text, int start, int limit) {
    int end = start + Character.charCount(text.codePointAt(start));
    while (end < limit) {
      int c = text.codePointAt(end);
      boolean joined = c == JOINER || text.charAt(end - 1) == JOINER;
      boolean secondOfFlag = end == start + 2 && c >= 0x1F1E6 && c <= 0x1F1FF;
      boolean skinTone = c >= 0x1F3FB && c <= 0x1F3FF;
      if (!joined && !secondOfFlag && !skinTone && !Characters.isMark(c)) {
        break;
      }
      end += Character.charCount(c);
    }
    return Math.min(end, limit);
  }
}
