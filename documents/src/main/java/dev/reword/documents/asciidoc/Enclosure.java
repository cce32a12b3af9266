package dev.reword.documents.asciidoc;

import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The cells and Markdown quotes that some lines lie in.
 *
 * @param cells from the innermost to the outermost
 * @param traits what holds for every passage in these lines
 */
record Enclosure(List<TableCellSyntax> cells, int quotes, Set<Passage.Trait> traits) {
  static final Enclosure NONE = new Enclosure(List.of(), 0, Set.of());

  /** Each level reads its lines again, so what lies deeper is left alone. */
  private static final int DEEPEST = 32;

  Enclosure inCell(TableCellSyntax cell, Set<Passage.Trait> cellTraits) {
    List<TableCellSyntax> all = new ArrayList<>(cells.size() + 1);
    all.add(cell);
    all.addAll(cells);
    return new Enclosure(all, quotes, cellTraits);
  }

  Enclosure inQuote() {
    return new Enclosure(cells, quotes + 1, traits);
  }

  /** Whether a colon ends a cell here, so that no macro can be written as it usually is. */
  boolean reservesColon() {
    return cells.stream().anyMatch(cell -> cell.separator().equals(":"));
  }

  boolean isTooDeep() {
    return cells.size() + quotes > DEEPEST;
  }

  /** Where a line starts that continues a passage, after the marks of the quotes. */
  int afterQuoteMarks(String text, int lineStart) {
    int at = lineStart;
    for (int i = 0; i < quotes && Text.at(text, at) == '>'; i++) {
      at += text.startsWith("> ", at) ? 2 : 1;
    }
    return at;
  }
}
