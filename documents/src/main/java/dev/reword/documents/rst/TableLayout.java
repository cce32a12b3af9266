package dev.reword.documents.rst;

import dev.reword.core.document.SourceLayout;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the tables of one document in line. For one thread. */
final class TableLayout implements SourceLayout {
  /** How many lines of cells the findings of a document may redraw between them. */
  private static final long FINDINGS_ALLOWANCE = 1_000_000;

  private final List<DrawnTable> tables;
  private long allowance = FINDINGS_ALLOWANCE;

  /** The tables come in order, and none lies in another. */
  TableLayout(List<DrawnTable> tables) {
    this.tables = tables;
  }

  @Override
  public List<TextEdit> fit(List<TextEdit> edits) {
    List<TextEdit> all = new ArrayList<>(edits.size());
    for (int next = 0; next < edits.size(); ) {
      DrawnTable table = tableAround(edits.get(next));
      if (table == null) {
        all.add(edits.get(next++));
      } else {
        int end = BinarySearch.firstAtLeast(edits, TextEdit::start, table.end());
        all.addAll(table.realigned(edits.subList(next, end)));
        next = end;
      }
    }

    return all;
  }

  @Override
  public List<TextEdit> fitFinding(List<TextEdit> edits) {
    DrawnTable table = edits.isEmpty() ? null : tableAround(edits.get(0));
    if (table != null && table.mustWiden(edits)) {
      if (allowance < table.slotCount()) {
        return List.of();
      }
      allowance -= table.slotCount();
    }
    return fit(edits);
  }

  private @Nullable DrawnTable tableAround(TextEdit edit) {
    int index = BinarySearch.firstAtLeast(tables, DrawnTable::end, edit.start() + 1);
    return index < tables.size() && tables.get(index).start() <= edit.start()
        ? tables.get(index)
        : null;
  }
}
