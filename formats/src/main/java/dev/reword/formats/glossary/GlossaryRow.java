package dev.reword.formats.glossary;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.text.Text;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The trimmed fields of a row, and where it starts. */
record GlossaryRow(List<String> fields, FilePosition place) {
  private static final Set<String> SOURCE_NAMES = Text.wordSet("find source term");
  private static final Set<String> TARGET_NAMES = Text.wordSet("replace target preferred");

  /** The field in a column; empty past the end of the row. */
  String field(int column) {
    return column >= 0 && column < fields.size() ? fields.get(column) : "";
  }

  int filledFields() {
    return fields.size() - Collections.frequency(fields, "");
  }

  boolean isHeader() {
    return sourceColumn() >= 0 && targetColumn() >= 0;
  }

  int sourceColumn() {
    return column(SOURCE_NAMES);
  }

  int targetColumn() {
    return column(TARGET_NAMES);
  }

  /** The first column that this row gives one of the names, in any case; -1 if there is none. */
  int column(Set<String> names) {
    for (int column = 0; column < fields.size(); column++) {
      if (names.contains(Text.lower(fields.get(column)))) {
        return column;
      }
    }
    return -1;
  }
}
