package dev.reword.core.match;

import dev.reword.core.text.OffsetMap;
import java.util.Arrays;

/** Text in the form in which phrases are compared. Indexes read its array directly, for speed. */
final class FoldedText {
  /** From offsets in this text to offsets in the text that was folded. */
  final OffsetMap map = new OffsetMap();

  char[] chars;
  int length;

  /** Uses {@code spare} if it is long enough. */
  FoldedText(int capacity, char[] spare) {
    chars = spare.length >= capacity ? spare : new char[capacity];
  }

  boolean endsWithSpace() {
    return length > 0 && chars[length - 1] == ' ';
  }

  /** Counts in characters that have been put in the array, one for each of the source. */
  void advance(int sourceStart, int sourceEnd) {
    length += sourceEnd - sourceStart;
    map.add(sourceEnd - sourceStart, sourceStart, sourceEnd);
  }

  /** Adds what a stretch of the source folds to as a whole, and keeps room for more characters. */
  void add(String unit, int sourceStart, int sourceEnd, int room) {
    int needed = length + unit.length() + room;
    if (needed > chars.length) {
      chars = Arrays.copyOf(chars, 2 * needed);
    }
    unit.getChars(0, unit.length(), chars, length);
    length += unit.length();
    map.add(unit.length(), sourceStart, sourceEnd);
  }

  @Override
  public String toString() {
    return new String(chars, 0, length);
  }
}
