package dev.reword.documents.rst;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.SubstringScanner;
import java.util.ArrayList;
import java.util.List;

/**
 * A line, or the part of one that lies in a list item or a cell, without the spaces at its ends.
 *
 * @param column that of its first character, from 0
 */
record SourceLine(int start, int end, int column) {
  static List<SourceLine> allOf(String source) {
    List<SourceLine> lines = new ArrayList<>();
    SubstringScanner lineFeeds = new SubstringScanner(source, "\n");
    SubstringScanner returns = new SubstringScanner(source, "\r");
    for (int start = 0; start < source.length(); ) {
      int end = Math.min(lineFeeds.from(start), returns.from(start));
      lines.add(trimmed(source, start, end, 0));
      start = Lines.afterBreak(source, end);
    }
    return lines;
  }

  /** The text of a stretch that starts in the given column. */
  static SourceLine trimmed(String source, int start, int end, int column) {
    int last = end;
    while (last > start && Characters.isSpace(source.charAt(last - 1))) {
      last--;
    }
    int first = start;
    int reached = column;
    for (; first < last && isIndentation(source.charAt(first)); first++) {
      reached = ColumnWidth.advance(reached, source.charAt(first));
    }
    return new SourceLine(first, last, reached);
  }

  static boolean isIndentation(int c) {
    return c == ' ' || c == '\t' || c == '\f' || c == 0x0B;
  }

  boolean isBlank() {
    return start == end;
  }

  int length() {
    return end - start;
  }

  String of(String source) {
    return source.substring(start, end);
  }

  /** What follows a marker that ends at {@code offset}. */
  SourceLine after(String source, int offset) {
    return trimmed(source, offset, end, ColumnWidth.advance(column, source, start, offset));
  }

  SourceLine movedTo(int newColumn) {
    return new SourceLine(start, end, newColumn);
  }
}
