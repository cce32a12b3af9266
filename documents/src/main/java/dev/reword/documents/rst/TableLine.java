package dev.reword.documents.rst;

import dev.reword.core.text.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A line of a table, addressed by columns that count from the table's left edge. */
final class TableLine {
  private final String source;
  private final SourceLine line;
  private final int indent;
  private final int width;

  /** Where each column starts in the source; null if each character is one column wide. */
  private final int @Nullable [] offsets;

  TableLine(String source, SourceLine line, int margin) {
    this.source = source;
    this.line = line;
    indent = line.isBlank() ? 0 : line.column() - margin;
    boolean isEven =
        Text.skip(source, line.start(), line.end(), c -> c < 0x300 && c != '\t') == line.end();
    int columns =
        isEven
            ? line.length()
            : ColumnWidth.advance(line.column(), source, line.start(), line.end()) - line.column();
    width = indent + columns;
    offsets = isEven ? null : offsetsOf(source, line, columns);
  }

  private static int[] offsetsOf(String source, SourceLine line, int columns) {
    int[] offsets = new int[columns];
    int column = line.column();
    for (int at = line.start(); at < line.end(); at = source.offsetByCodePoints(at, 1)) {
      int next = ColumnWidth.advance(column, source.codePointAt(at));
      Arrays.fill(offsets, column - line.column(), next - line.column(), at);
      column = next;
    }
    return offsets;
  }

  int width() {
    return width;
  }

  SourceLine line() {
    return line;
  }

  boolean hasTab() {
    return offsets != null
        && Text.skip(source, line.start(), line.end(), c -> c != '\t') < line.end();
  }

  /** Where a column starts in the source; for one outside the text, the nearer end of that. */
  int offsetOf(int column) {
    if (column >= width) {
      return line.end();
    }
    int index = Math.max(0, column - indent);
    return offsets == null ? line.start() + index : offsets[index];
  }

  char charAt(int column) {
    return column < indent || column >= width ? ' ' : source.charAt(offsetOf(column));
  }

  /** The text from one column up to another. */
  SourceLine between(int left, int right) {
    int first = left;
    int last = Math.min(right, width);
    while (first < last && SourceLine.isIndentation(charAt(first))) {
      first++;
    }
    return SourceLine.trimmed(
        source, offsetOf(first), Math.max(offsetOf(first), offsetOf(last)), first);
  }

  /** The column after some text that {@link #between} has given. */
  int columnAfter(SourceLine text) {
    return ColumnWidth.advance(text.column(), source, text.start(), text.end());
  }
}
