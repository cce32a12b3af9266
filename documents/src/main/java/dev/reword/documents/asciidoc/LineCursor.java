package dev.reword.documents.asciidoc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A place in some lines, and the end of the block that it lies in. */
final class LineCursor {
  private final String source;
  private final List<AsciidocLine> lines;

  /** For each delimiter, the next line that would close it. */
  private final Map<Integer, Integer> closers = new HashMap<>();

  private int index;
  private int limit;

  LineCursor(String source, List<AsciidocLine> lines) {
    this.source = source;
    this.lines = lines;
    this.limit = lines.size();
    Map<String, Integer> next = new HashMap<>();
    for (int i = lines.size() - 1; i >= 0; i--) {
      if (lines.get(i).kind() == LineKind.DELIMITER) {
        String delimiter = lines.get(i).of(source);
        closers.put(i, next.getOrDefault(delimiter.startsWith("`") ? "```" : delimiter, limit));
        next.put(delimiter, i);
      }
    }
  }

  boolean hasLine() {
    return index < limit;
  }

  AsciidocLine line() {
    return lines.get(index);
  }

  /** The kind of the current line. The end of the block counts as a blank one. */
  LineKind kind() {
    return hasLine() ? line().kind() : LineKind.BLANK;
  }

  AsciidocLine take() {
    return lines.get(index++);
  }

  /** Where the line before the current one ends. */
  int endOfTaken() {
    return index == 0 ? 0 : lines.get(index - 1).end();
  }

  /** Where the last line ends of the block that the current line lies in. */
  int endOfBlock() {
    return lines.get(limit - 1).end();
  }

  int index() {
    return index;
  }

  int limit() {
    return limit;
  }

  /** Goes to a line, in a block that ends before the line {@code newLimit}. */
  void moveTo(int newIndex, int newLimit) {
    index = Math.min(newIndex, newLimit);
    limit = newLimit;
  }

  /** The line that closes the delimiter here. The end of a block closes all that is open in it. */
  int closer() {
    return Math.min(limit, closers.getOrDefault(index, limit));
  }

  List<AsciidocLine> lines(int from, int to) {
    return lines.subList(from, to);
  }

  /** Whether the current line and the next are a title and its underline. */
  boolean isAtUnderlinedTitle() {
    return index + 1 < limit && LineSyntax.isUnderlined(source, line(), lines.get(index + 1));
  }
}
