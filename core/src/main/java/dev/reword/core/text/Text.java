package dev.reword.core.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;

/** Small questions about strings, answered in the same way on the JVM and in a browser. */
public final class Text {
  private Text() {}

  /** The first offset in {@code [from, to)} whose character fails the test, or {@code to}. */
  public static int skip(String text, int from, int to, IntPredicate skipped) {
    int at = from;
    while (at < to) {
      int c = text.codePointAt(at);
      if (!skipped.test(c)) {
        return at;
      }
      at += Character.charCount(c);
    }
    return Math.max(from, to);
  }

  /** The start of the stretch of passing characters that ends at {@code from}, within a limit. */
  public static int skipBack(String text, int from, int limit, IntPredicate skipped) {
    int at = from;
    while (at > limit) {
      int c = text.codePointBefore(at);
      if (!skipped.test(c)) {
        return at;
      }
      at -= Character.charCount(c);
    }
    return Math.min(from, limit);
  }

  public static boolean any(String text, IntPredicate test) {
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (test.test(c)) {
        return true;
      }
      at += Character.charCount(c);
    }
    return false;
  }

  public static boolean all(String text, IntPredicate test) {
    return skip(text, 0, text.length(), test) == text.length();
  }

  /** The code point at {@code offset}, or {@link Characters#NONE} outside the text. */
  public static int at(String text, int offset) {
    return offset >= 0 && offset < text.length() ? text.codePointAt(offset) : Characters.NONE;
  }

  /** The code point that ends at {@code offset}, or {@link Characters#NONE} outside the text. */
  public static int before(String text, int offset) {
    return offset > 0 && offset <= text.length() ? text.codePointBefore(offset) : Characters.NONE;
  }

  /** Whether whole words, in any case, stand at an offset, which may lie outside the text. */
  public static boolean hasWordAt(String text, int offset, String words) {
    return !Characters.isWord(before(text, offset))
        && text.regionMatches(/* ignoreCase= */ true, offset, words, 0, words.length())
        && !Characters.isWord(at(text, offset + words.length()));
  }

  public static boolean isBlank(String text) {
    return all(text, Characters::isSpace);
  }

  public static String trim(String text) {
    int start = skip(text, 0, text.length(), Characters::isSpace);
    return text.substring(start, skipBack(text, text.length(), start, Characters::isSpace));
  }

  public static String lower(String text) {
    // In JavaScript a conversion with a locale is slow, and most words need none.
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 'z' || (c >= 'A' && c <= 'Z')) {
        return text.toLowerCase(Locale.ROOT);
      }
    }
    return text;
  }

  public static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  /** The length of the byte order mark that {@code text} starts with: 1, or 0 without one. */
  public static int byteOrderMarkLength(String text) {
    return at(text, 0) == Characters.BYTE_ORDER_MARK ? 1 : 0;
  }

  /** The longest stretches of {@code text} whose characters all pass the test. */
  public static List<Span> stretches(String text, IntPredicate test) {
    List<Span> stretches = new ArrayList<>();
    IntPredicate other = test.negate();
    int start = skip(text, 0, text.length(), other);
    while (start < text.length()) {
      int end = skip(text, start, text.length(), test);
      stretches.add(new Span(start, end));
      start = skip(text, end, text.length(), other);
    }
    return stretches;
  }

  /** {@code text} without the characters that fail the test. */
  public static String only(String text, IntPredicate kept) {
    StringBuilder result = new StringBuilder();
    stretches(text, kept).forEach(span -> result.append(text, span.start(), span.end()));
    return result.toString();
  }

  /** The stretches of whitespace in {@code text}. */
  public static List<Span> gaps(String text) {
    return stretches(text, Characters::isSpace);
  }

  /** The stretches between the gaps of {@code text}. */
  public static List<Span> words(String text) {
    return stretches(text, c -> !Characters.isSpace(c));
  }

  /** The words of a list that is written with spaces between them. */
  public static Set<String> wordSet(String list) {
    Set<String> words = new LinkedHashSet<>();
    for (Span word : words(list)) {
      words.add(word.of(list));
    }
    return Collections.unmodifiableSet(words);
  }

  /** The pieces between the dividers, empty ones included. */
  public static List<String> split(String text, char divider) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(divider); end >= 0; end = text.indexOf(divider, start)) {
      pieces.add(text.substring(start, end));
      start = end + 1;
    }
    pieces.add(text.substring(start));
    return pieces;
  }

  /** {@code text} with each gap as one space. */
  public static String singleSpaced(String text) {
    StringBuilder spaced = new StringBuilder(text.length());
    boolean isInGap = false;
    for (int i = 0; i < text.length(); i++) {
      boolean isSpace = Characters.isSpace(text.charAt(i));
      if (!isSpace || !isInGap) {
        spaced.append(isSpace ? ' ' : text.charAt(i));
      }
      isInGap = isSpace;
    }
    return spaced.toString();
  }

  /** {@code text} with each gap that holds a line break as one space. */
  public static String unwrapped(String text) {
    if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
      return text;
    }
    List<TextEdit> edits = new ArrayList<>();
    for (Span gap : gaps(text)) {
      if (any(gap.of(text), Characters::isLineBreak)) {
        edits.add(new TextEdit(gap.start(), gap.end(), " "));
      }
    }
    return TextEdit.splice(text, edits);
  }
}
