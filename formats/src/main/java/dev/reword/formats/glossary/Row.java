package dev.reword.formats.glossary;

import dev.reword.core.rule.Place;
import dev.reword.core.text.Text;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The trimmed fields of a row, and where it starts. */
record Row(List<String> fields, Place place) {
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
    return SOURCE_NAMES.contains(Text.lower(field(0)))
        && TARGET_NAMES.contains(Text.lower(field(1)));
  }
}
