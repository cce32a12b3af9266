package dev.reword.documents.markdown.syntax;

import java.util.List;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;

/** Ties the parser's scanner, which sees a paragraph without its margins, to the source. */
final class ScannerOffsets {
  private ScannerOffsets() {}

  /** The offset of the next character; -1 at the end of a line. */
  static int of(Scanner scanner) {
    if (!scanner.hasNext() || scanner.peek() == '\n') {
      return -1;
    }
    Position here = scanner.position();
    scanner.next();
    List<SourceSpan> spans = scanner.getSource(here, scanner.position()).getSourceSpans();
    scanner.setPosition(here);
    return spans.isEmpty() ? -1 : spans.get(0).getInputIndex();
  }

  /** Moves from one offset to another, or to the paragraph's end. Returns where it has got to. */
  static int advance(Scanner scanner, int from, int to) {
    int at = from;
    while (at < to && scanner.hasNext()) {
      boolean endsLine = scanner.peek() == '\n';
      scanner.next();
      at = endsLine ? Math.max(at, of(scanner)) : at + 1;
    }
    return at;
  }
}
