package dev.reword.core.text;

import java.util.Arrays;

/** The lines of a text. LF, CRLF and a lone CR each end one; lines and columns count from 1. */
public final class Lines {
  private final String text;
  private final int[] starts;

  private final int linesBefore;

  public Lines(String text) {
    this(text, 0);
  }

  /** For a piece of a text, which starts after so many lines. */
  public Lines(String text, int linesBefore) {
    this.linesBefore = linesBefore;
    int[] found = new int[16];
    int count = 1;
    for (int start = next(text, 0); start >= 0; start = next(text, start)) {
      if (count == found.length) {
        found = Arrays.copyOf(found, count * 2);
      }
      found[count++] = start;
    }
    this.text = text;
    this.starts = Arrays.copyOf(found, count);
  }

  /** How many line breaks a text has. Searching for one character is far quicker than a loop. */
  public static int breaksIn(String text) {
    int count = 0;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      count++;
    }
    for (int at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) {
      count += text.startsWith("\n", at + 1) ? 0 : 1;
    }
    return count;
  }

  public int count() {
    return starts.length;
  }

  public int lineAt(int offset) {
    int index = Arrays.binarySearch(starts, offset);
    return linesBefore + (index >= 0 ? index + 1 : -index - 1);
  }

  /** The column of {@code offset} in UTF-16 units, a tab being one. */
  public int columnAt(int offset) {
    return offset - starts[lineAt(offset) - linesBefore - 1] + 1;
  }

  /** Where a line stands, without its line break. */
  public Span span(int number) {
    int line = number - linesBefore;
    int start = starts[line - 1];
    int end = line < starts.length ? starts[line] : text.length();
    return new Span(start, Text.skipBack(text, end, start, Characters::isLineBreak));
  }

  /** Where the line that holds {@code offset} ends, before its line break. */
  public static int endOfLine(String text, int offset) {
    int at = offset;
    while (at < text.length() && !Characters.isLineBreak(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** The offset after the line break at {@code offset}; that offset itself if none is there. */
  public static int afterBreak(String text, int offset) {
    if (text.startsWith("\r\n", offset)) {
      return offset + 2;
    }
    return Characters.isLineBreak(Text.at(text, offset)) ? offset + 1 : offset;
  }

  private static int next(String text, int lineStart) {
    int end = endOfLine(text, lineStart);
    return end == text.length() ? -1 : afterBreak(text, end);
  }
}
