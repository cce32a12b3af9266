package dev.reword.core.match;

import dev.reword.core.document.Run;
import dev.reword.core.english.Form;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Edit;
import java.util.List;

/** Keeps a possessive ending right when its noun changes: kids' becomes children's. */
final class Possessive {
  /** How far back an opening quotation mark is looked for. */
  private static final int LONGEST_QUOTATION = 5_000;

  private Possessive() {}

  /** The edit, if any, for the ending at {@code nounEnd} once the noun has become {@code noun}. */
  static List<Edit> mended(Run run, int nounEnd, Form form, String noun) {
    if (!Characters.isApostrophe(run.at(nounEnd))) {
      return List.of();
    }
    int start = nounEnd + 1;
    String ending = run.text(start, run.skip(start, Characters::isWord));
    boolean endsInS = noun.endsWith("s");
    if (ending.equalsIgnoreCase("s") && form == Form.NNS && endsInS) {
      return List.of(new Edit(start, start + 1, ""));
    }
    boolean bare = ending.isEmpty() && "sS".indexOf(run.before(nounEnd)) >= 0;
    if (bare && !endsInS && !isInQuotation(run, nounEnd)) {
      return List.of(new Edit(start, start, run.before(nounEnd) == 'S' ? "S" : "s"));
    }
    return List.of();
  }

  private static boolean isInQuotation(Run run, int offset) {
    for (int at = offset - 1; at >= Math.max(run.start(), offset - LONGEST_QUOTATION); at--) {
      int mark = run.at(at);
      if (mark == '‘' || Characters.isApostrophe(mark)) {
        int before = run.before(at);
        boolean wordFollows = Characters.isLetterOrDigit(run.at(at + 1));
        if (mark != '’' && wordFollows && !Characters.isLetterOrDigit(before)) {
          return true;
        }
        if (!wordFollows) {
          return false;
        }
      }
    }
    return false;
  }
}
