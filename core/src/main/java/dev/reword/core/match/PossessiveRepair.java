package dev.reword.core.match;

import dev.reword.core.document.Run;
import dev.reword.core.english.Form;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.List;
import java.util.Set;

/** Keeps a possessive ending right when its noun changes: kids' becomes children's. */
public final class PossessiveRepair {
  /** How far the other mark of a quotation is looked for. */
  private static final int LONGEST_QUOTATION = 5_000;

  /** Words that start with an apostrophe, which opens no quotation. */
  private static final Set<String> CLIPPED = Text.wordSet("em tis twas til till cause bout n");

  private PossessiveRepair() {}

  /** The edit, if any, for the ending at {@code nounEnd} once the noun has become {@code noun}. */
  public static List<TextEdit> mended(Run run, int nounEnd, Form form, String noun) {
    if (!Characters.isApostrophe(run.at(nounEnd))) {
      return List.of();
    }
    int start = nounEnd + 1;
    String ending = wordAt(run, start);
    boolean endsInS = noun.endsWith("s");
    if (ending.equalsIgnoreCase("s") && form == Form.NNS && endsInS) {
      return List.of(new TextEdit(start, start + 1, ""));
    }
    boolean bare = ending.isEmpty() && followsS(run, nounEnd);
    if (bare && !endsInS && (!isInQuotation(run, nounEnd) || closesLater(run, nounEnd))) {
      return List.of(new TextEdit(start, start, run.before(nounEnd) == 'S' ? "S" : "s"));
    }
    return List.of();
  }

  private static boolean isInQuotation(Run run, int offset) {
    for (int at = offset - 1;
        at >= Math.max(run.paragraph().start(), offset - LONGEST_QUOTATION);
        at--) {
      if (opens(run, at) || closes(run, at)) {
        return opens(run, at);
      }
    }
    return false;
  }

  private static boolean closesLater(Run run, int offset) {
    for (int at = offset + 1; at < Math.min(run.end(), offset + LONGEST_QUOTATION); at++) {
      if (opens(run, at) || (closes(run, at) && !followsS(run, at))) {
        return !opens(run, at);
      }
    }
    return false;
  }

  private static boolean opens(Run run, int at) {
    int next = run.at(at + 1);
    return "‘'`".indexOf(run.at(at)) >= 0
        && !Characters.isLetterOrDigit(Text.before(run.text(), at))
        && Text.before(run.text(), at) != Characters.OBJECT
        && !Characters.isSpace(next)
        && ".,;:!?)".indexOf(next) < 0
        && !isShortYear(wordAt(run, at + 1))
        && !CLIPPED.contains(Text.lower(wordAt(run, at + 1)));
  }

  /** Such as the 90s of "the '90s". */
  private static boolean isShortYear(String word) {
    return word.length() == 3 && Characters.isDigit(word.charAt(0)) && word.endsWith("0s");
  }

  private static boolean closes(Run run, int at) {
    return Characters.isApostrophe(run.at(at)) && !Characters.isLetterOrDigit(run.at(at + 1));
  }

  private static boolean followsS(Run run, int offset) {
    return "sS".indexOf(run.before(offset)) >= 0;
  }

  private static String wordAt(Run run, int start) {
    return run.text(start, run.skip(start, Characters::isWord));
  }
}
