package dev.reword.core.doubt;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;

/**
 * A word of a stretch of text, from which its neighbours can be reached without the tagger. Beyond
 * the stretch, the word is empty.
 */
public record WordCursor(String text, Span limits, int start, int end) {
  /** A gap that is longer joins no words. The limit keeps each step short. */
  private static final int LONGEST_GAP = 200;

  /** The first word of a stretch. */
  static WordCursor firstIn(String text, Span limits) {
    return new WordCursor(text, limits, limits.start(), limits.start()).next();
  }

  public WordCursor next() {
    int from = Text.skip(text, end, limits.end(), c -> !isInWord(c));
    return new WordCursor(
        text, limits, from, Text.skip(text, from, limits.end(), WordCursor::isInWord));
  }

  public WordCursor previous() {
    int to = Text.skipBack(text, start, limits.start(), c -> !isInWord(c));
    return new WordCursor(
        text, limits, Text.skipBack(text, to, limits.start(), WordCursor::isInWord), to);
  }

  public boolean isEmpty() {
    return start == end;
  }

  boolean hasSamePlaceAs(WordCursor other) {
    return start == other.start && end == other.end;
  }

  public String word() {
    return text.substring(start, end);
  }

  public String lower() {
    return Text.lower(word());
  }

  /** What stands between this word and the one before it. */
  public String gapBefore() {
    return text.substring(
        Text.skipBack(
            text, start, Math.max(limits.start(), start - LONGEST_GAP), c -> !isInWord(c)),
        start);
  }

  /** What stands between this word and the one after it. */
  public String gapAfter() {
    return text.substring(
        end, Text.skip(text, end, Math.min(limits.end(), end + LONGEST_GAP), c -> !isInWord(c)));
  }

  /** The next word, if only whitespace lies before it; otherwise empty. */
  public String wordRightAfter() {
    return Text.isBlank(gapAfter()) ? next().word() : "";
  }

  /** The previous word, if only whitespace lies after it; otherwise empty. */
  public String wordRightBefore() {
    return Text.isBlank(gapBefore()) ? previous().word() : "";
  }

  boolean hasHyphenBefore() {
    return isHyphen(gapBefore()) && !previous().isEmpty();
  }

  boolean hasHyphenAfter() {
    return isHyphen(gapAfter()) && !next().isEmpty();
  }

  private static boolean isHyphen(String gap) {
    return gap.length() == 1 && "-‐‑".contains(gap);
  }

  private static boolean isInWord(int c) {
    return Characters.isLetterOrDigit(c)
        || Characters.isMark(c)
        || Characters.isInvisible(c)
        || c == Characters.OBJECT;
  }
}
