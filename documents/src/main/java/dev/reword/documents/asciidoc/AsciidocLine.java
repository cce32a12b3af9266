package dev.reword.documents.asciidoc;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * A line without the blanks at its end. In a cell or a quote, it is the part that lies inside.
 *
 * @param textStart where its text starts, after any marker, label or indentation
 * @param textEnd where that text ends: for a term, before the delimiter
 */
record AsciidocLine(LineKind kind, int start, int textStart, int textEnd, int end) {
  /** The lines of a stretch, the last of which needs no line break. */
  static List<AsciidocLine> allIn(String source, int start, int end) {
    List<AsciidocLine> lines = new ArrayList<>();
    int at = start;
    do {
      int lineEnd = at;
      while (lineEnd < end && !Characters.isLineBreak(source.charAt(lineEnd))) {
        lineEnd++;
      }
      lines.add(LineSyntax.read(source, at, lineEnd));
      at = lineEnd < end ? Lines.afterBreak(source, lineEnd) : end + 1;
    } while (at <= end);
    return lines;
  }

  String of(String source) {
    return source.substring(start, end);
  }

  /** Where the text starts that follows a term and its delimiter; the line's end if none does. */
  int descriptionStart(String source) {
    int afterDelimiter = Text.skip(source, textEnd, end, c -> !LineSyntax.isBlank(c));
    return Text.skip(source, afterDelimiter, end, LineSyntax::isBlank);
  }

  /** What the items of one list have in common: {@code 1.} stands for every number. */
  String marker(String source) {
    int from = kind == LineKind.TERM ? textEnd : Text.skip(source, start, end, LineSyntax::isBlank);
    String marker =
        source.substring(from, Text.skip(source, from, end, c -> !LineSyntax.isBlank(c)));
    char first = marker.charAt(0);
    if (first == '<') {
      return "<1>";
    }
    if (!Characters.isAsciiLetterOrDigit(first)) {
      return marker;
    }
    String example = Characters.isAsciiDigit(first) ? "1" : Characters.isCapital(first) ? "A" : "a";
    return example + marker.charAt(marker.length() - 1);
  }
}
