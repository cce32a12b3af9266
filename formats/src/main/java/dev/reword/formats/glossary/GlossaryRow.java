package dev.reword.formats.glossary;

import dev.reword.core.rule.FilePosition;
import java.util.Collections;
import java.util.List;

/** The trimmed fields of a row, and where it starts. */
record GlossaryRow(List<String> fields, FilePosition place) {
  /** The field in a column; empty past the end of the row. */
  String field(int column) {
    return column >= 0 && column < fields.size() ? fields.get(column) : "";
  }

  int filledFields() {
    return fields.size() - Collections.frequency(fields, "");
  }
}
