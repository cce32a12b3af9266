package dev.reword.core.doubt;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.List;

/** Compares an old wording with a new one by their characters alone. */
public final class MechanicalChange {
  private static final String PUNCTUATION = "-‐‑‒–—―.,;:!?\"'‘’“”«»/";

  private MechanicalChange() {}

  /** Whether the two have the same letters and digits, in any case. */
  public static boolean keepsLetters(String old, String written) {
    return Text.only(old, Characters::isLetterOrDigit)
        .equalsIgnoreCase(Text.only(written, Characters::isLetterOrDigit));
  }

  /** Whether the old one is a row of one word with single spaces, and the new one its first. */
  public static boolean dropsRepeats(String old, String written) {
    List<String> row = Text.split(old, ' ');
    return row.size() > 1
        && row.get(0).equals(written)
        && row.stream().allMatch(written::equalsIgnoreCase);
  }

  /** Whether they differ only in capitals, hyphens, spaces and punctuation. */
  static boolean isMechanical(String old, String written) {
    return essenceOf(old).equalsIgnoreCase(essenceOf(written));
  }

  /**
   * What carries the meaning. Some punctuation does: the apostrophe of "it's", the marks within a
   * number, its sign, the dot of ".zip", and an ellipsis.
   */
  private static String essenceOf(String wording) {
    String text = wording.replace("...", "…");
    StringBuilder essence = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      int before = Text.before(text, at);
      int after = Text.at(text, at + 1);
      if (Characters.isApostrophe(c) && Characters.isLetter(before) && Characters.isLetter(after)) {
        essence.append('\'');
      } else if (Characters.isDigit(after)
          && !Characters.isLetter(before)
          && ".:/-–".indexOf(c) >= 0) {
        essence.append(c == '–' ? '-' : c);
      } else if (c == '.' && at == 0 && Characters.isLetter(after)) {
        essence.append(c);
      } else if (!Characters.isSpace(c) && PUNCTUATION.indexOf(c) < 0) {
        essence.append(c);
      }
    }
    return essence.toString();
  }
}
