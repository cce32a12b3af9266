package dev.reword.documents.rst;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of reading a grid table or a simple table.
 *
 * @param end the line after it
 * @param table null if it is malformed
 */
record ParsedTable(int end, @Nullable DrawnTable table, List<Cell> cells) {
  /** The parts of the table's lines that lie in one cell. */
  record Cell(List<SourceLine> lines, boolean isHeader) {}

  static ParsedTable malformed(int end) {
    return new ParsedTable(end, null, List.of());
  }
}
