package dev.reword.documents.asciidoc;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.asciidoc.TableCellSyntax.Format;
import java.util.ArrayList;
import java.util.List;

/** Divides the lines of a table into cells. */
final class TableCells {
  /**
   * A cell, from its separator or the start of its line up to the next cell's specifier.
   *
   * @param startsLine whether no other cell starts before it on its line
   */
  record Cell(CellSpecifier specifier, Span span, boolean startsLine) {}

  private final String source;
  private final String format;
  private final String separator;
  private final List<Cell> cells = new ArrayList<>();
  private CellSpecifier specifier = CellSpecifier.NONE;
  private boolean startsLine = true;
  private boolean isInQuotes;

  /** Where the open cell starts; negative if none is open. */
  private int cellStart = -1;

  /** For a table that opens with {@code mark}, which is the first character of its delimiter. */
  TableCells(String source, char mark, BlockAttributes attributes) {
    this.source = source;
    String named = attributes.get("format");
    String implied = mark == ',' ? "csv" : mark == ':' ? "dsv" : "psv";
    String chosen = named.isEmpty() ? implied : named;
    String usual =
        switch (chosen) {
          case "csv" -> ",";
          case "tsv" -> "\t";
          case "dsv" -> ":";
          default -> mark == '!' ? "!" : "|";
        };
    String given = attributes.get("separator").replace("\\t", "\t");
    this.format = chosen.equals("tsv") ? "csv" : chosen;
    this.separator = given.isEmpty() ? usual : given;
  }

  List<Cell> in(List<AsciidocLine> lines) {
    int end = 0;
    for (AsciidocLine line : lines) {
      if (line.kind() == LineKind.BLANK || line.kind().isPreprocessed()) {
        continue;
      }
      if (format.equals("csv") || format.equals("dsv")) {
        addRecord(line);
      } else {
        addPrefixed(line, end);
      }
      end = line.end();
    }
    close(end);
    return cells;
  }

  /** A cell's syntax, which tells where its text is. */
  TableCellSyntax syntaxOf(Cell cell) {
    Span text = trimmed(cell.span().start(), cell.span().end());
    if (!format.equals("csv")) {
      return new TableCellSyntax(
          format.equals("dsv") ? Format.DELIMITED : Format.PREFIXED, separator, text);
    }
    boolean isQuoted =
        text.length() > 1
            && source.charAt(text.start()) == '"'
            && source.charAt(text.end() - 1) == '"';
    return isQuoted
        ? new TableCellSyntax(
            Format.QUOTED_FIELD, separator, trimmed(text.start() + 1, text.end() - 1))
        : new TableCellSyntax(Format.BARE_FIELD, separator, text);
  }

  private void addPrefixed(AsciidocLine line, int previousEnd) {
    int from = line.start();
    boolean isFirst = true;
    for (int at = nextSeparator(from, line); at < line.end(); at = nextSeparator(from, line)) {
      int word = Text.skipBack(source, at, from, c -> !LineSyntax.isBlank(c));
      CellSpecifier next =
          isFirst || word > from ? CellSpecifier.parse(source.substring(word, at)) : null;
      int end = next == null ? at : word;
      if (cellStart < 0 && trimmed(from, end).length() > 0) {
        cellStart = from;
      }
      close(end == line.start() ? previousEnd : end);
      specifier = next == null ? CellSpecifier.NONE : next;
      startsLine = isFirst;
      isFirst = false;
      from = at + separator.length();
      cellStart = from;
    }
    cellStart = cellStart < 0 ? line.start() : cellStart;
  }

  private int nextSeparator(int from, AsciidocLine line) {
    int at = from;
    while (at < line.end() && (!isSeparator(at) || Text.before(source, at) == '\\')) {
      at++;
    }
    return at;
  }

  private void addRecord(AsciidocLine line) {
    boolean isCsv = format.equals("csv");
    if (!isInQuotes) {
      cellStart = line.start();
      startsLine = true;
    }
    boolean mayQuote = isCsv;
    boolean isFieldStart = !isInQuotes;
    for (int at = line.start(); at < line.end(); at++) {
      char c = source.charAt(at);
      if (!isInQuotes && isSeparator(at) && (isCsv || Text.before(source, at) != '\\')) {
        close(at);
        cellStart = Math.min(line.end(), at + separator.length());
        at = cellStart - 1;
        startsLine = false;
        mayQuote = isCsv;
        isFieldStart = true;
      } else if (!LineSyntax.isBlank(c)) {
        // Quotes count only in a field that starts with one.
        mayQuote &= !isFieldStart || c == '"';
        isInQuotes ^= mayQuote && c == '"';
        isFieldStart = false;
      }
    }
    if (!isInQuotes) {
      close(line.end());
    }
  }

  private boolean isSeparator(int at) {
    return source.charAt(at) == separator.charAt(0) && source.startsWith(separator, at);
  }

  private void close(int end) {
    if (cellStart >= 0) {
      cells.add(new Cell(specifier, new Span(cellStart, Math.max(cellStart, end)), startsLine));
    }
    cellStart = -1;
  }

  private Span trimmed(int start, int end) {
    int from = Text.skip(source, start, end, TableCells::isPadding);
    return new Span(from, Text.skipBack(source, end, from, TableCells::isPadding));
  }

  private static boolean isPadding(int c) {
    return LineSyntax.isBlank(c) || Characters.isLineBreak(c);
  }
}
