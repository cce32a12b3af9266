package dev.reword.documents.rst;

import org.jspecify.annotations.Nullable;

/**
 * What the blocks of a body lie in.
 *
 * @param isProse false in what is not understood, which is read only for its references
 * @param table the table of which the body is a cell
 */
record BodyContext(int depth, boolean isProse, @Nullable DrawnTable table, boolean isHeader) {
  static final BodyContext DOCUMENT = new BodyContext(0, true, null, false);

  BodyContext nested() {
    return new BodyContext(depth + 1, isProse, table, isHeader);
  }

  BodyContext proseOnlyIf(boolean condition) {
    return condition ? this : new BodyContext(depth, false, table, isHeader);
  }

  /** A table within a cell is left alone, since it could not grow. */
  BodyContext cellOf(DrawnTable owner, boolean heads) {
    return new BodyContext(depth, isProse && table == null, owner, heads);
  }
}
