package dev.reword.documents.rst;

import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the cells of a table that is drawn with plus signs, hyphens and bars. */
final class GridTableParser {
  /** A table whose corners take more steps than this for each character counts as malformed. */
  private static final int STEPS_PER_CHARACTER = 16;

  /** The rows and columns of a cell's four borders. */
  private record Box(int top, int left, int bottom, int right) {}

  private final List<TableLine> rows;
  private final int lastColumn;
  private final int headerEnd;
  private long steps;

  private GridTableParser(List<TableLine> rows, int headerEnd) {
    this.rows = rows;
    this.headerEnd = headerEnd;
    lastColumn = rows.get(0).width() - 1;
    steps = (long) STEPS_PER_CHARACTER * rows.size() * (lastColumn + 1);
  }

  static ParsedTable parse(String source, Body body, int at) {
    List<TableLine> rows = new ArrayList<>();
    int headerEnd = 0;
    for (int i = at;
        body.isFlush(i) && "+|".indexOf(source.charAt(body.line(i).start())) >= 0;
        i++) {
      SourceLine line = body.line(i);
      if (source.startsWith("+=", line.start())
          && Text.skip(source, line.start(), line.end(), c -> c == '+' || c == '=') == line.end()) {
        headerEnd = rows.size();
      }
      rows.add(new TableLine(source, line, body.margin()));
    }
    int end = at + rows.size();
    boolean isEven = rows.stream().allMatch(row -> row.width() == rows.get(0).width());
    if (!isEven || rows.size() < 2 || !LineMarker.isGridBorder(source, body.line(end - 1))) {
      return ParsedTable.malformed(body.blankFrom(end));
    }
    GridTableParser parser = new GridTableParser(rows, headerEnd);
    List<Box> boxes = parser.boxes();
    return boxes == null ? ParsedTable.malformed(end) : parser.table(source, boxes, end);
  }

  /** The cells, row by row; null unless they fill the table. */
  private @Nullable List<Box> boxes() {
    List<Box> boxes = new ArrayList<>();
    int[] filledDownTo = new int[lastColumn];
    for (int top = 0; top < rows.size() - 1; top++) {
      for (int left = 0; left < lastColumn; left++) {
        if (filledDownTo[left] == top) {
          Box box = boxFrom(top, left);
          if (box == null) {
            return null;
          }
          for (int column = left; column < box.right; column++) {
            if (filledDownTo[column] != top) {
              return null;
            }
            filledDownTo[column] = box.bottom;
          }
          boxes.add(box);
        }
      }
    }
    return boxes;
  }

  private @Nullable Box boxFrom(int top, int left) {
    for (int right = left + 1; right <= lastColumn && isAcross(top, right); right++) {
      if (!isCorner(top, right)) {
        continue;
      }
      for (int bottom = top + 1; bottom < rows.size() && isDown(bottom, right); bottom++) {
        Box box = new Box(top, left, bottom, right);
        if (isCorner(bottom, right) && isCorner(bottom, left) && isClosed(box)) {
          return box;
        }
      }
    }
    return null;
  }

  private boolean isClosed(Box box) {
    return IntStream.range(box.left, box.right).allMatch(column -> isAcross(box.bottom, column))
        && IntStream.range(box.top, box.bottom).allMatch(row -> isDown(row, box.left));
  }

  private boolean isCorner(int row, int column) {
    return rows.get(row).charAt(column) == '+';
  }

  private boolean isAcross(int row, int column) {
    return isBorder(row, column, borderMark(row));
  }

  private boolean isDown(int row, int column) {
    return isBorder(row, column, '|');
  }

  private boolean isBorder(int row, int column, char mark) {
    char c = rows.get(row).charAt(column);
    return steps-- > 0 && (c == mark || c == '+');
  }

  private char borderMark(int row) {
    return row > 0 && row == headerEnd ? '=' : '-';
  }

  private ParsedTable table(String source, List<Box> boxes, int end) {
    BitSet borders = new BitSet();
    boxes.forEach(box -> borders.set(box.right));
    List<DrawnTable.Slot> slots = new ArrayList<>();
    List<ParsedTable.Cell> cells = new ArrayList<>();
    for (Box box : boxes) {
      List<SourceLine> lines = new ArrayList<>();
      for (TableLine row : rows.subList(box.top + 1, box.bottom)) {
        SourceLine text = row.between(box.left + 1, box.right);
        lines.add(text);
        int padding = box.right - row.columnAfter(text);
        // One space stays before the bar.
        slots.add(
            new DrawnTable.Slot(
                row.offsetOf(box.right),
                box.left,
                box.right,
                Math.max(0, padding - 1),
                ' ',
                !text.isBlank()));
      }
      cells.add(new ParsedTable.Cell(lines, box.bottom <= headerEnd));
      addBorder(box.top, box, borders, slots);
      if (box.bottom == rows.size() - 1) {
        addBorder(box.bottom, box, borders, slots);
      }
    }
    return new ParsedTable(end, new DrawnTable(source, rows, slots), cells);
  }

  private void addBorder(int row, Box box, BitSet borders, List<DrawnTable.Slot> slots) {
    for (int left = box.left; left < box.right; ) {
      int right = borders.nextSetBit(left + 1);
      slots.add(
          DrawnTable.Slot.withoutText(rows.get(row).offsetOf(right), left, right, borderMark(row)));
      left = right;
    }
  }
}
