package dev.reword.documents.rst;

import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the cells of a table whose columns are marked by rows of equals signs. */
final class SimpleTableParser {
  private final String source;
  private final List<SourceLine> lines;
  private final List<TableLine> rows = new ArrayList<>();
  private final List<Span> columns;
  private final Map<Integer, Integer> columnEndingAt = new HashMap<>();
  private final List<DrawnTable.Slot> slots = new ArrayList<>();
  private final List<ParsedTable.Cell> cells = new ArrayList<>();

  private SimpleTableParser(String source, List<SourceLine> lines, int margin) {
    this.source = source;
    this.lines = lines;
    lines.forEach(line -> rows.add(new TableLine(source, line, margin)));
    columns = marked(rows.get(0));
    for (int i = 0; i < columns.size(); i++) {
      columnEndingAt.put(columns.get(i).end(), i);
    }
  }

  static ParsedTable parse(String source, Body body, int at) {
    int headerEnd = 0;
    for (int i = at + 1; i < body.size(); i++) {
      if (!body.isFlush(i) || !LineMarker.isRule(source, body.line(i), '=')) {
        continue;
      }
      if (headerEnd > 0 || body.isBlank(i + 1)) {
        SimpleTableParser parser =
            new SimpleTableParser(source, body.lines(at, i + 1), body.margin());
        return parser.addRows(headerEnd)
            ? new ParsedTable(
                i + 1, new DrawnTable(source, parser.rows, parser.slots), parser.cells)
            : ParsedTable.malformed(i + 1);
      }
      headerEnd = i - at;
    }
    return ParsedTable.malformed(headerEnd > 0 ? body.blankFrom(at + headerEnd) : body.size());
  }

  /** The stretches of columns that a border or a line of hyphens covers. */
  private static List<Span> marked(TableLine row) {
    StringBuilder marks = new StringBuilder();
    for (int column = 0; column < row.width(); column++) {
      marks.append(row.charAt(column));
    }
    return Text.words(marks.toString());
  }

  /** A row goes on while its first column is blank. Returns false if the table is malformed. */
  private boolean addRows(int headerEnd) {
    int start = 0;
    for (int at = 0; at < rows.size(); at++) {
      TableLine row = rows.get(at);
      char mark = row.charAt(0);
      if ((mark == '=' || mark == '-') && LineMarker.isRule(source, lines.get(at), mark)) {
        List<Span> spans = marked(row);
        if (!fitsColumns(spans) || !addRow(start, at, spans, at <= headerEnd)) {
          return false;
        }
        for (int i = 0; i < columns.size(); i++) {
          int right = columns.get(i).end();
          slots.add(DrawnTable.Slot.withoutText(row.offsetOf(right), edgeBefore(i), right, mark));
        }
        start = at + 1;
      } else if (!row.between(0, columns.get(0).end()).isBlank()) {
        if (!addRow(start, at, columns, at <= headerEnd)) {
          return false;
        }
        start = at;
      }
    }
    return true;
  }

  private boolean fitsColumns(List<Span> spans) {
    int next = 0;
    for (Span span : spans) {
      Integer last = columnEndingAt.get(span.end());
      if (last == null || span.start() != columns.get(next).start()) {
        return false;
      }
      next = last + 1;
    }
    return next == columns.size();
  }

  /** A column's share of the width starts where the one before it ends. */
  private int edgeBefore(int column) {
    return column == 0 ? 0 : columns.get(column - 1).end();
  }

  private boolean addRow(int start, int end, List<Span> spans, boolean isHeader) {
    List<List<SourceLine>> texts = new ArrayList<>();
    for (int at = start; at < end; at++) {
      TableLine row = rows.get(at);
      int reached = 0;
      for (; reached < spans.size() && spans.get(reached).start() < row.width(); reached++) {
        SourceLine text = cellText(row, spans, reached);
        if (text == null) {
          return false;
        }
        if (reached == texts.size()) {
          texts.add(new ArrayList<>());
        }
        addAfterGap(
            texts.get(reached),
            text,
            at == start || rows.get(at - 1).width() > spans.get(reached).start());
      }
      if (reached < spans.size() && reached > 0 && row.width() > spans.get(reached - 1).end()) {
        return false;
      }
    }
    texts.forEach(text -> cells.add(new ParsedTable.Cell(text, isHeader)));
    return true;
  }

  /** Lines that end before a cell are blank in it. One blank line stands for all of them. */
  private static void addAfterGap(List<SourceLine> cell, SourceLine text, boolean followsDirectly) {
    if (!followsDirectly) {
      cell.add(new SourceLine(text.start(), text.start(), text.column()));
    }
    cell.add(text);
  }

  /** What a line has in one cell, for which it adds a slot; null if text stands in the margin. */
  private @Nullable SourceLine cellText(TableLine row, List<Span> spans, int index) {
    Span span = spans.get(index);
    boolean isLast = index == spans.size() - 1;
    if (!isLast && !row.between(span.end(), spans.get(index + 1).start()).isBlank()) {
      return null;
    }
    SourceLine text = row.between(span.start(), isLast ? row.width() : span.end());
    int padding = span.end() - row.columnAfter(text);
    int left = index == 0 ? 0 : spans.get(index - 1).end();
    if (row.width() > span.end() && !isLast) {
      slots.add(
          new DrawnTable.Slot(
              row.offsetOf(span.end()), left, span.end(), padding, ' ', !text.isBlank()));
    } else if (!text.isBlank()) {
      // The last column may hold text that is wider than its border, which then stays as it is.
      int room = padding < 0 ? Integer.MAX_VALUE : padding;
      slots.add(new DrawnTable.Slot(text.end(), left, span.end(), room, DrawnTable.NO_FILL, true));
    }
    return text;
  }
}
