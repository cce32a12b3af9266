package dev.reword.documents.rst;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;

/** How much is escaped, from the least to the most. The first that keeps the markup is taken. */
enum RstEscaper {
  BACKSLASHES(""),
  /** The marks of inline markup, in new text. */
  INLINE_MARKS("*`_|"),
  /** All marks that can be part of markup, in new text and in the words that it touches. */
  NEIGHBOURS("*`_|:@<>{");

  /** Python ends a line at each of these, and a tab's width depends on its place. */
  private static final String BREAKS = "\t\n\r\f\u000B\u001C\u001D\u001E\u0085\u2028\u2029";

  private final String marks;

  RstEscaper(String marks) {
    this.marks = marks;
  }

  /** New text as it can stand on one line. */
  static String onOneLine(String text) {
    StringBuilder line = new StringBuilder(text);
    for (int at = 0; at < line.length(); at++) {
      if (BREAKS.indexOf(line.charAt(at)) >= 0) {
        line.setCharAt(at, ' ');
      }
    }
    return line.toString();
  }

  String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      escaped.append(c == '\\' || isMark(text, at) ? "\\" : "").append(c);
    }
    return escaped.toString();
  }

  /** The escapes for marks that the changes do not replace. */
  List<TextEdit> escapesAround(Block block, List<BlockEdit> changes) {
    List<TextEdit> escapes = new ArrayList<>();
    if (this != NEIGHBOURS) {
      return escapes;
    }
    String text = block.text();
    int at = 0;
    for (BlockEdit change : changes) {
      at = Math.max(at, Text.skipBack(text, change.start(), at, c -> !Characters.isSpace(c)));
      for (;
          at < text.length() && (at < change.end() || !Characters.isSpace(text.charAt(at)));
          at++) {
        if (isMark(text, at)
            && block.map().pieceAt(at).isVerbatim()
            && !block.isIn(Zone.OPAQUE, at)
            && BlockEdit.covering(changes, at) == null) {
          int place = block.map().sourceStart(at);
          escapes.add(new TextEdit(place, place + 1, "\\" + text.charAt(at)));
        }
      }
    }
    return escapes;
  }

  /** An underscore within a word is never markup. */
  private boolean isMark(String text, int offset) {
    char c = text.charAt(offset);
    return marks.indexOf(c) >= 0
        && (c != '_' || !Characters.isLetterOrDigit(Text.at(text, offset + 1)));
  }
}
