package dev.reword.documents.rst;

import java.util.List;

/**
 * The lines of a document, list item, directive or cell. A line past the end counts as blank.
 *
 * <p>A nested body shares the lines of its parent, and replaces the first of them with what follows
 * the marker. So the parent must not read those lines again.
 */
final class Body {
  private final List<SourceLine> all;
  private final int first;
  private final int size;
  private final int margin;

  private Body(List<SourceLine> all, int first, int end, int margin) {
    this.all = all;
    this.first = first;
    this.size = end - first;
    this.margin = margin;
  }

  /** A body whose blocks start in the column {@code margin}. */
  Body(List<SourceLine> lines, int margin) {
    this(lines, 0, lines.size(), margin);
  }

  /** A body whose margin is that of its least indented line. */
  static Body of(List<SourceLine> lines) {
    return new Body(lines, 0).part(0, lines.size());
  }

  int size() {
    return size;
  }

  int margin() {
    return margin;
  }

  SourceLine line(int index) {
    return all.get(first + index);
  }

  List<SourceLine> lines(int from, int to) {
    return List.copyOf(all.subList(first + from, first + to));
  }

  boolean isBlank(int index) {
    return index >= size || line(index).isBlank();
  }

  boolean isIndented(int index) {
    return !isBlank(index) && line(index).column() > margin;
  }

  boolean isFlush(int index) {
    return !isBlank(index) && line(index).column() <= margin;
  }

  int skipBlank(int from) {
    int at = from;
    while (at < size && line(at).isBlank()) {
      at++;
    }
    return at;
  }

  /** The first blank line from this one on. */
  int blankFrom(int from) {
    int at = from;
    while (!isBlank(at)) {
      at++;
    }
    return at;
  }

  /** The end of the lines from this one on that are blank or indented. */
  int indentedEnd(int from) {
    return endOfColumn(from, margin + 1);
  }

  /** The end of the lines from this one on that have no text before a column. */
  int endOfColumn(int from, int column) {
    int at = from;
    while (at < size && (line(at).isBlank() || line(at).column() >= column)) {
      at++;
    }
    return at;
  }

  /** Some lines, with the margin of the least indented. */
  Body part(int from, int to) {
    return new Body(all, first + from, first + to, leastColumn(from, to, margin));
  }

  /** Some lines, with this body's margin. */
  Body slice(int from, int to) {
    return new Body(all, first + from, first + to, margin);
  }

  /** Some lines, of which the first gives way to {@code head}, which then stands at the margin. */
  Body continuing(SourceLine head, int from, int to, int newMargin) {
    all.set(first + from, head.movedTo(newMargin));
    return new Body(all, first + from, first + to, newMargin);
  }

  /** The same, with the margin of the least indented of the later lines. */
  Body hanging(SourceLine head, int from, int to) {
    return continuing(head, from, to, leastColumn(from + 1, to, head.column()));
  }

  private int leastColumn(int from, int to, int ifAllBlank) {
    int least = Integer.MAX_VALUE;
    for (int at = from; at < to; at++) {
      if (!line(at).isBlank()) {
        least = Math.min(least, line(at).column());
      }
    }
    return least == Integer.MAX_VALUE ? ifAllBlank : least;
  }
}
