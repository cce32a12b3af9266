package dev.reword.editor;

import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.List;

/** A text with its lines, which translates between offsets and the ranges of editors. */
record EditedFile(String text, Lines lines) {
  EditedFile(String text) {
    this(text, new Lines(text));
  }

  /** The kind of line break that comes first in a text. */
  static String lineBreakOf(String text) {
    int end = Lines.endOfLine(text, 0);
    return end == text.length() ? "\n" : text.substring(end, Lines.afterBreak(text, end));
  }

  /** The offsets of findings and of rule files do not count a byte order mark. */
  int markLength() {
    return Text.byteOrderMarkLength(text);
  }

  String withoutMark() {
    return text.substring(markLength());
  }

  List<RangeEdit> inRanges(List<TextEdit> edits, int shift) {
    return edits.stream()
        .map(edit -> new RangeEdit(rangeOf(edit.start() + shift, edit.end() + shift), edit.text()))
        .toList();
  }

  Span spanOf(TextRange range) {
    return new Span(
        offsetOf(range.startLine(), range.startColumn()),
        offsetOf(range.endLine(), range.endColumn()));
  }

  private int offsetOf(int line, int column) {
    if (line >= lines.count()) {
      return text.length();
    }
    Span span = lines.span(line + 1);
    return span.start() + Math.min(column, span.length());
  }

  TextRange rangeOf(int start, int end) {
    return new TextRange(
        lines.lineAt(start) - 1,
        lines.columnAt(start) - 1,
        lines.lineAt(end) - 1,
        lines.columnAt(end) - 1);
  }
}
