package dev.reword.documents.rst;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;

/** The rules of docutils for where inline markup can start and end, and for what a name is. */
final class InlineEdges {
  private static final String OPENERS = "\"'(<[{";
  private static final String CLOSERS = "\"')>]}";
  private static final String NAME_JOINERS = "-._+:";

  private InlineEdges() {}

  static boolean canStartAfter(int c) {
    if (c < 0x80) {
      return c == Characters.NONE || Characters.isSpace(c) || "\"'(<[{-/:".indexOf(c) >= 0;
    }
    return Character.getType(c) == Character.START_PUNCTUATION || isOnEitherSide(c);
  }

  static boolean canEndBefore(int c) {
    if (c < 0x80) {
      return c == Characters.NONE || Characters.isSpace(c) || "\"')>]}-/:\\.,;!?".indexOf(c) >= 0;
    }
    return Character.getType(c) == Character.END_PUNCTUATION
        || c == '‚'
        || c == '„'
        || isOnEitherSide(c);
  }

  private static boolean isOnEitherSide(int c) {
    int type = Character.getType(c);
    return Characters.isSpace(c)
        || isQuote(c)
        || type == Character.DASH_PUNCTUATION
        || type == Character.OTHER_PUNCTUATION;
  }

  /** Whether a start-string between these two characters is only mentioned, as in "*" or (*). */
  static boolean isQuoted(int before, int after) {
    if (before < 0x80) {
      int index = OPENERS.indexOf(before);
      return index >= 0 && CLOSERS.charAt(index) == after;
    }
    return isQuote(before)
        ? isQuote(after)
        : Character.getType(before) == Character.START_PUNCTUATION
            && Character.getType(after) == Character.END_PUNCTUATION;
  }

  private static boolean isQuote(int c) {
    int type = Character.getType(c);
    return type == Character.INITIAL_QUOTE_PUNCTUATION
        || type == Character.FINAL_QUOTE_PUNCTUATION
        || c == '‚'
        || c == '„';
  }

  static boolean isEscaped(String text, int offset) {
    int first = offset;
    while (first > 0 && text.charAt(first - 1) == '\\') {
      first--;
    }
    return (offset - first) % 2 == 1;
  }

  /**
   * The end of the simple name that starts at an offset: words, with single joiners between them.
   */
  static int nameEnd(String text, int start, int limit) {
    int end = Text.skip(text, start, limit, Characters::isLetterOrDigit);
    while (end > start
        && end + 1 < limit
        && NAME_JOINERS.indexOf(text.charAt(end)) >= 0
        && Characters.isLetterOrDigit(text.codePointAt(end + 1))) {
      end = Text.skip(text, end + 1, limit, Characters::isLetterOrDigit);
    }
    return end;
  }

  /** The start of the longest simple name that ends at an offset. */
  static int nameStart(String text, int end, int limit) {
    int start = Text.skipBack(text, end, limit, Characters::isLetterOrDigit);
    while (start < end
        && start - 1 > limit
        && NAME_JOINERS.indexOf(text.charAt(start - 1)) >= 0
        && Characters.isLetterOrDigit(text.codePointBefore(start - 1))) {
      start = Text.skipBack(text, start - 1, limit, Characters::isLetterOrDigit);
    }
    return start;
  }

  /**
   * The end of a label such as [1], [#note], [*] or [Knuth84]; -1 if none starts at the bracket.
   */
  static int footnoteLabelEnd(String text, int bracket, int limit) {
    int first = Text.at(text, bracket + 1);
    int close =
        first == '*' ? bracket + 2 : nameEnd(text, first == '#' ? bracket + 2 : bracket + 1, limit);
    return close > bracket + 1 && close < limit && text.charAt(close) == ']' ? close + 1 : -1;
  }
}
