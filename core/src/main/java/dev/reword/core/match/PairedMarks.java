package dev.reword.core.match;

import dev.reword.core.rule.ReplacementText;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;

/** Keeps brackets and quotation marks paired when a match holds only one mark of a pair. */
final class PairedMarks {
  private static final String OPENERS = "([{“«\"";
  private static final String CLOSERS = ")]}”»\"";

  private final StringBuilder unclosed = new StringBuilder();
  private final StringBuilder unopened = new StringBuilder();

  private PairedMarks(String text) {
    for (int at = 0; at < text.length(); at++) {
      char mark = text.charAt(at);
      boolean opens =
          mark == '"'
              ? Characters.isLetterOrDigit(Text.at(text, at + 1))
              : OPENERS.indexOf(mark) >= 0;
      int closed = CLOSERS.indexOf(mark);
      if (opens) {
        unclosed.append(mark);
      } else if (closed >= 0) {
        close(mark, unclosed.lastIndexOf(OPENERS.substring(closed, closed + 1)));
      }
    }
  }

  /** The wording, inside the lone marks of the match that it does not bring along itself. */
  static ReplacementText kept(String matched, ReplacementText wording) {
    PairedMarks old = new PairedMarks(matched);
    PairedMarks fresh = new PairedMarks(wording.text());
    String before = fresh.unclosed.length() == 0 ? old.unclosed.toString() : "";
    String after = fresh.unopened.length() == 0 ? old.unopened.toString() : "";
    if (!before.isEmpty() && !after.isEmpty()) {
      // The match runs from one pair into the next, which now become one.
      boolean alike = OPENERS.indexOf(before.charAt(0)) == CLOSERS.indexOf(after.charAt(0));
      return alike ? wording : wording.between("", after + " " + before);
    }
    return wording.between(before, after);
  }

  private void close(char mark, int opener) {
    if (opener >= 0) {
      unclosed.deleteCharAt(opener);
    } else {
      unopened.append(mark);
    }
  }
}
