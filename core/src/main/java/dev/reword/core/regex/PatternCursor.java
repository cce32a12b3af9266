package dev.reword.core.regex;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.function.IntPredicate;

/** A reading position in a pattern. It reads code points with {@code u}, else UTF-16 units. */
final class PatternCursor {
  private final String pattern;
  private final boolean unicode;
  private int position;

  PatternCursor(String pattern, boolean unicode) {
    this.pattern = pattern;
    this.unicode = unicode;
  }

  boolean isUnicode() {
    return unicode;
  }

  int position() {
    return position;
  }

  void moveTo(int newPosition) {
    position = newPosition;
  }

  boolean atEnd() {
    return position == pattern.length();
  }

  int peek() {
    return unicode || atEnd() ? Text.at(pattern, position) : pattern.charAt(position);
  }

  int next() {
    int c = peek();
    position += Character.charCount(c);
    return c;
  }

  boolean sees(String text) {
    return pattern.startsWith(text, position);
  }

  /** Moves past {@code text} if it comes next. */
  boolean take(String text) {
    boolean there = sees(text);
    if (there) {
      position += text.length();
    }
    return there;
  }

  String takeWhile(IntPredicate test) {
    int start = position;
    position = Text.skip(pattern, start, pattern.length(), test);
    return pattern.substring(start, position);
  }

  /** Reads a group name and the {@code >} after it. */
  String takeGroupName() {
    String name = CapturingGroups.nameAt(pattern, position);
    position += name.length() + 1;
    return name;
  }

  /** Reads up to {@code most} digits; -1, without moving, if there are fewer than {@code least}. */
  int takeNumber(int radix, int least, int most) {
    int start = position;
    long value = 0;
    while (position - start < most && digit(radix) >= 0) {
      value = Math.min(value * radix + digit(radix), Integer.MAX_VALUE);
      position++;
    }
    if (position - start < least) {
      position = start;
      return -1;
    }
    return (int) value;
  }

  /** Reads a decimal number, or gives -1. */
  int takeNumber() {
    return takeNumber(10, 1, Integer.MAX_VALUE);
  }

  private int digit(int radix) {
    return Characters.isAsciiLetterOrDigit(peek()) ? Character.digit((char) peek(), radix) : -1;
  }
}
