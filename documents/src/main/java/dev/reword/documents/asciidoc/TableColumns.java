package dev.reword.documents.asciidoc;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.HashMap;
import java.util.Map;

/** Follows the cells of a table through its rows, to tell the style of each. */
final class TableColumns {
  static final char ASCIIDOC = 'a';

  /** A letter for each column that {@code cols} lists. */
  private final String styles;

  /** By row, how many columns the cells that span down to just above it give free. */
  private final Map<Integer, Integer> freed = new HashMap<>();

  private int width;
  private int row;
  private int cellsInRow;
  private int columnsInRow;
  private int spannedFromAbove;
  private int spanningDown;

  TableColumns(String cols) {
    styles = stylesIn(cols.replace(" ", ""));
    width = styles.length();
  }

  /** Whether a style makes code of a cell: literal or monospaced. */
  static boolean isCode(char style) {
    return style == 'l' || style == 'm';
  }

  /** The row, from 0, of the cell that was placed last. */
  int row() {
    return row;
  }

  /** Places the next cell, and gives its style. */
  char place(TableCells.Cell cell) {
    CellSpecifier specifier = cell.specifier();
    if (width == 0 && cell.startsLine()) {
      // Without cols, the first line tells how many there are.
      width = columnsInRow;
    }
    char style = CellSpecifier.NO_STYLE;
    for (int copy = 0; copy < specifier.copies(); copy++) {
      if (width > 0 && columnsInRow + spannedFromAbove >= width && cellsInRow > 0) {
        startRow();
      }
      // Asciidoctor counts the cells before this one, and other tools the columns that they span.
      char bySpans = styleOf(columnsInRow);
      style = isCode(style) ? style : isCode(bySpans) ? bySpans : styleOf(cellsInRow);
      cellsInRow++;
      columnsInRow += specifier.columns();
      if (specifier.rows() > 1) {
        spanningDown += specifier.columns();
        freed.merge(row + specifier.rows(), specifier.columns(), Integer::sum);
      }
    }
    return "adehlms".indexOf(specifier.style()) >= 0 ? specifier.style() : style;
  }

  private void startRow() {
    row++;
    spannedFromAbove += spanningDown - freed.getOrDefault(row, 0);
    spanningDown = 0;
    cellsInRow = 0;
    columnsInRow = 0;
  }

  private char styleOf(int column) {
    return column < styles.length() ? styles.charAt(column) : CellSpecifier.NO_STYLE;
  }

  private static String stylesIn(String cols) {
    String plain = String.valueOf(CellSpecifier.NO_STYLE);
    if (cols.isEmpty() || cols.contains("{")) {
      return "";
    }
    if (Text.all(cols, Characters::isAsciiDigit)) {
      return plain.repeat(CellSpecifier.count(cols));
    }
    StringBuilder styles = new StringBuilder();
    for (String column : Text.split(cols, cols.contains(",") ? ',' : ';')) {
      int digits = Text.skip(column, 0, column.length(), Characters::isAsciiDigit);
      int copies =
          column.startsWith("*", digits) ? CellSpecifier.count(column.substring(0, digits)) : 1;
      // AsciiDoc.py also takes a style's whole name.
      int name = Text.skipBack(column, column.length(), 0, Characters::isAsciiLetter);
      styles.append(
          (name < column.length() ? column.substring(name, name + 1) : plain).repeat(copies));
    }
    return styles.toString();
  }
}
