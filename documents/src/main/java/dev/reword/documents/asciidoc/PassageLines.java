package dev.reword.documents.asciidoc;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import dev.reword.documents.asciidoc.MaskedText.Role;

/** Finds what the blocks leave in a passage: line breaks, lines that hold no prose, and escapes. */
final class PassageLines {
  private static final String HARD_BREAK = " +";

  private PassageLines() {}

  static void mark(MaskedText text, Enclosure enclosure) {
    String raw = text.raw();
    int start = 0;
    int previousEnd = 0;
    while (true) {
      int lineEnd = Lines.endOfLine(raw, start);
      int end = Text.skipBack(raw, lineEnd, start, LineSyntax::isBlank);
      int textStart = Text.skip(raw, start, end, LineSyntax::isBlank);
      if (start > 0) {
        text.mask(previousEnd, textStart, '\n');
        text.decode(previousEnd, textStart, "\n");
      }
      if (start > 0 && holdsNoProse(raw, start, end)) {
        text.assign(previousEnd, end, Role.BREAK);
        text.mask(previousEnd, end, '\n');
      } else if (raw.startsWith(HARD_BREAK, end - HARD_BREAK.length())) {
        text.assign(end - HARD_BREAK.length(), end, Role.BREAK);
      }
      text.assign(start, LineSyntax.labelEnd(raw, start), Role.CODE);
      if (lineEnd == raw.length()) {
        break;
      }
      previousEnd = end;
      start = enclosure.afterQuoteMarks(raw, Lines.afterBreak(raw, lineEnd));
    }
    for (TableCellSyntax cell : enclosure.cells()) {
      decodeEscapes(text, cell);
    }
    if (enclosure.reservesColon()) {
      hideEscapedMacros(text);
    }
  }

  /** Later steps do not know a macro or an address whose colon is escaped, so it is left whole. */
  private static void hideEscapedMacros(MaskedText text) {
    String raw = text.raw();
    OffsetScanner closers = text.closingBrackets();
    int floor = 0;
    for (int at = raw.indexOf("\\:"); at >= 0; at = raw.indexOf("\\:", floor)) {
      int start = Text.skipBack(raw, at, floor, LineSyntax::isNameCharacter);
      floor =
          start == at
              ? at + 1
              : Text.skip(raw, at, raw.length(), c -> c != '[' && !Characters.isSpace(c));
      if (text.at(floor) == '[' && closers.from(floor) < raw.length()) {
        floor = closers.from(floor) + 1;
        text.take(start, floor, Role.CODE);
      } else if (raw.startsWith("//", at + 2)) {
        text.take(start, floor, Role.CODE);
      }
    }
  }

  /** In a paragraph, an entry or a block macro is a mistake, but its words are still no prose. */
  private static boolean holdsNoProse(String raw, int start, int end) {
    if (start < end && "/:".indexOf(raw.charAt(start)) < 0 && raw.charAt(end - 1) != ']') {
      return false;
    }
    LineKind kind = LineSyntax.read(raw, start, end).kind();
    return kind.isPreprocessed()
        || kind == LineKind.BLANK
        || kind == LineKind.ENTRY
        || kind == LineKind.MACRO
        || kind == LineKind.ATTRIBUTES;
  }

  private static void decodeEscapes(MaskedText text, TableCellSyntax cell) {
    String escaped = cell.escapedMark();
    int at = escaped.isEmpty() ? -1 : text.raw().indexOf(escaped);
    for (; at >= 0; at = text.raw().indexOf(escaped, at + escaped.length())) {
      text.decode(at, at + escaped.length(), cell.reserved());
    }
  }
}
