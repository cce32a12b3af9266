package dev.reword.core.unit;

import dev.reword.core.document.Run;
import dev.reword.core.shape.Match;
import dev.reword.core.shape.Suggestion;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;

/**
 * A pattern may take in some context to find its place, such as the letters on both sides of a full
 * stop. Its edit would then remove that context too.
 */
final class Truncation {
  private Truncation() {}

  /**
   * Whether a suggestion would remove part of a word, or run sentences together or into an address.
   */
  static boolean threatens(Match match) {
    return match.suggestions().stream()
        .map(Suggestion::text)
        .anyMatch(written -> truncates(match, written) || lengthensAddress(match, written));
  }

  private static boolean truncates(Match match, String written) {
    String old = Text.only(match.matched(), Characters::isLetterOrDigit);
    String kept = Text.only(written, Characters::isLetterOrDigit);
    if (kept.length() >= old.length()) {
      return false;
    }
    Run run = match.run();
    return (isInWord(run, match.start()) && old.endsWith(kept) && !startsAlike(old, kept))
        || (isInWord(run, match.end()) && old.startsWith(kept) && !endsAlike(old, kept))
        || (kept.isEmpty() && crossesSentences(match));
  }

  /** A run ends at an object or at an address, and only whitespace ends an address. */
  private static boolean lengthensAddress(Match match, String written) {
    Run run = match.run();
    int before = Text.before(run.text(), match.start());
    int after = Text.at(run.text(), match.end());
    String old = match.matched();
    return !written.isEmpty()
        && ((match.start() == run.start()
                && mayBeInAddress(before)
                && Characters.isSpace(Text.at(old, 0))
                && !Characters.isSpace(Text.at(written, 0)))
            || (match.end() == run.end()
                && mayBeInAddress(after)
                && Characters.isSpace(Text.before(old, old.length()))
                && !Characters.isSpace(Text.before(written, written.length()))));
  }

  private static boolean mayBeInAddress(int c) {
    return c != Characters.NONE && c != Characters.OBJECT && !Characters.isSpace(c);
  }

  private static boolean isInWord(Run run, int offset) {
    return Characters.isWord(run.before(offset)) && Characters.isWord(run.at(offset));
  }

  private static boolean startsAlike(String old, String kept) {
    return !kept.isEmpty() && old.startsWith(kept);
  }

  private static boolean endsAlike(String old, String kept) {
    return !kept.isEmpty() && old.endsWith(kept);
  }

  private static boolean crossesSentences(Match match) {
    Run run = match.run();
    return run.block().sentenceAt(run.paragraph(), match.start()).end() < match.end();
  }
}
