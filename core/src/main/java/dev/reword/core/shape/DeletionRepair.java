package dev.reword.core.shape;

import dev.reword.core.document.Run;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;

/** Works out what has to go with a deleted word, so that no stray space or comma is left. */
final class DeletionRepair {
  private static final String CLOSING_PUNCTUATION = ".,;:!?)";

  private DeletionRepair() {}

  /** The whole stretch to remove for {@code words}. */
  static Span widen(Run run, Span words) {
    int start = words.start();
    int end = words.end();
    if (Characters.isSpace(run.at(start)) || Characters.isSpace(run.before(end))) {
      return words;
    }
    if (run.at(end) == '-' && Characters.isLetter(run.at(end + 1)) && run.before(start) != '-') {
      return new Span(start, end + 1);
    }
    if (clingsToNeighbour(run, words)) {
      return words;
    }
    int gapBefore = run.skipBack(start, Characters::isSpace);
    boolean afterComma = run.before(gapBefore) == ',';
    if (afterComma && run.at(end) == ',' && CommaPair.bothGo(run, gapBefore - 1, end)) {
      return new Span(gapBefore - 1, end + 1);
    }
    if (takesMarkAfter(run, words, afterComma)) {
      end++;
    }
    if (CLOSING_PUNCTUATION.indexOf(run.at(end)) >= 0) {
      return new Span(afterComma ? gapBefore - 1 : gapBefore, end);
    }
    int blanksEnd = run.skip(end, Characters::isBlank);
    int blanksStart = run.skipBack(start, Characters::isBlank);
    boolean opensLine = blanksStart == run.paragraph().start() || gapBefore < blanksStart;
    if (opensLine && Characters.isLineBreak(run.at(blanksEnd))) {
      // An empty line would split the paragraph.
      return new Span(start, run.skip(blanksEnd, Characters::isSpace));
    }
    if (blanksEnd == run.paragraph().end() && opensLine) {
      return new Span(gapBefore, blanksEnd);
    }
    return blanksEnd > end ? new Span(start, blanksEnd) : new Span(blanksStart, end);
  }

  /** An ending, or a mark on a word, has no space of its own: n't, a comma, a currency sign. */
  private static boolean clingsToNeighbour(Run run, Span words) {
    int before = run.before(words.start());
    boolean onlyMarks = !Text.any(words.of(run.text()), Characters::isLetterOrDigit);
    return Characters.isLetterOrDigit(before)
        || Characters.isLetterOrDigit(run.at(words.end()))
        || (onlyMarks && before != Characters.NONE && !Characters.isSpace(before));
  }

  /** Whether the mark after the words would be left with nothing to divide or end. */
  private static boolean takesMarkAfter(Run run, Span words, boolean afterComma) {
    int mark = run.at(words.end());
    int next = mark == Characters.NONE ? mark : run.at(words.end() + 1);

    boolean standsAlone = next == Characters.NONE || Characters.isSpace(next);
    return (mark == ',' && afterComma)
        || (",:;.!?".indexOf(mark) >= 0 && standsAlone && run.startsSentence(words.start()));
  }

  /** Whether only spaces, and perhaps a comma, lie between two deleted words. */
  static boolean areNeighbours(Match first, Match second) {
    Run run = first.run();
    int afterComma = run.at(first.end()) == ',' ? first.end() + 1 : first.end();
    return run.equals(second.run()) && run.skip(afterComma, Characters::isSpace) == second.start();
  }
}
