package dev.reword.documents.asciidoc;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.asciidoc.Passage.Trait;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Finds the passages in the cells of one table. */
final class TableParser {
  private final DocumentState document;
  private final String source;
  private final Enclosure enclosure;
  private final BlockAttributes attributes;

  TableParser(DocumentState document, Enclosure enclosure, BlockAttributes attributes) {
    this.document = document;
    this.source = document.source();
    this.enclosure = enclosure;
    this.attributes = attributes;
  }

  /** Parses the lines between two delimiters that start with {@code mark}. */
  void parse(char mark, List<AsciidocLine> lines) {
    lines.stream().filter(line -> line.kind() == LineKind.COMMENT).forEach(document::addComment);
    List<AsciidocLine> first =
        lines.stream().filter(line -> !line.kind().isPreprocessed()).toList();
    int firstLineEnd =
        first.stream()
            .filter(line -> line.kind() != LineKind.BLANK)
            .findFirst()
            .map(AsciidocLine::end)
            .orElse(0);
    TableCells division = new TableCells(source, mark, attributes);
    List<TableCells.Cell> cells = division.in(lines);
    boolean hasHeader = attributes.hasOption("header") || impliesHeader(first, cells, division);
    TableColumns columns = new TableColumns(document.expand(attributes.get("cols")));
    for (TableCells.Cell cell : cells) {
      char style = columns.place(cell);
      Set<Trait> traits = EnumSet.noneOf(Trait.class);
      if (cell.span().start() <= firstLineEnd) {
        traits.add(Trait.FIXED_LINES);
      }
      boolean isInHeader = hasHeader && columns.row() == 0;
      if (isInHeader || style == 'h') {
        traits.add(Trait.TABLE_HEADER);
      }
      String name = traits.contains(Trait.TABLE_HEADER) ? "th" : "td";
      document.outline().add(name, cell.span().start(), cell.span().end());
      // The header has no styles, but a cell that asks for one is taken at its word.
      parseCell(
          cell, division.syntaxOf(cell), isInHeader ? cell.specifier().style() : style, traits);
    }
  }

  /** A first line that is followed by a blank one is the header, unless its last cell goes on. */
  private boolean impliesHeader(
      List<AsciidocLine> lines, List<TableCells.Cell> cells, TableCells division) {
    if (attributes.hasOption("noheader")
        || lines.size() < 2
        || lines.get(0).kind() == LineKind.BLANK
        || lines.get(1).kind() != LineKind.BLANK) {
      return false;
    }
    int end = lines.get(0).end();
    return cells.stream()
        .takeWhile(cell -> cell.span().start() <= end)
        .map(cell -> division.syntaxOf(cell).content())
        .allMatch(content -> content.length() == 0 || content.end() <= end);
  }

  private void parseCell(
      TableCells.Cell cell, TableCellSyntax syntax, char style, Set<Trait> traits) {
    Span content = syntax.content();
    Enclosure inside = enclosure.inCell(syntax, traits);
    if (content.length() == 0 || style == 'l' || inside.isTooDeep()) {
      return;
    }
    if (style == 'm') {
      document.addLinksIn(content);
      return;
    }
    // Text that starts on a later line keeps its indentation, which makes it literal.
    int indentation =
        Text.skipBack(source, content.start(), cell.span().start(), LineSyntax::isBlank);
    boolean startsLine = Characters.isLineBreak(Text.before(source, indentation));
    List<AsciidocLine> lines =
        AsciidocLine.allIn(source, startsLine ? indentation : content.start(), content.end());
    if (style == TableColumns.ASCIIDOC || holdsBlocks(lines)) {
      new BlockParser(document, lines, inside).parse();
    } else if (lines.size() == 1 && !startsLine) {
      boolean mayBeEmpty = syntax.format() == TableCellSyntax.Format.PREFIXED;
      document.add(
          Passage.Kind.INLINE_ONLY,
          content,
          content,
          inside,
          mayBeEmpty ? Set.of(Trait.MAY_BE_EMPTY) : Set.of());
    } else {
      document.addInlineOnly(lines, inside);
    }
  }

  /** The style of a column may be out of sight, in an attribute or behind a conditional. */
  private static boolean holdsBlocks(List<AsciidocLine> lines) {
    return lines.stream().filter(line -> line.kind() == LineKind.DELIMITER).count() > 1;
  }
}
