package dev.reword.documents.rst;

import dev.reword.core.document.MarkupSkipper;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.function.IntPredicate;

/** The marks that can stand inside a word of reStructuredText. */
final class RstSkipper implements MarkupSkipper {
  static final MarkupSkipper INSTANCE = new RstSkipper();

  /** The marks that a word may hold, and beside which markup can start or end. */
  private static final String WORD_MARKS = "'-;";

  private RstSkipper() {}

  /** A word that goes on past the start or end of a link, or past an escaped gap, is not. */
  @Override
  public boolean isSpeltOut(String source) {
    for (int at = source.indexOf('\\'); at >= 0; at = source.indexOf('\\', at + 1)) {
      if (Characters.isSpace(Text.at(source, at + 1))) {
        return false;
      }
    }
    for (int at = source.indexOf(">`"); at >= 0; at = source.indexOf(">`", at + 1)) {
      int next = Text.at(source, Text.skip(source, at + 2, source.length(), c -> c == '_'));
      if (next == '\\' || next == ':' || WORD_MARKS.indexOf(next) >= 0) {
        return false;
      }
    }
    for (int at = source.indexOf(":`"); at >= 0; at = source.indexOf(":`", at + 1)) {
      int name = InlineEdges.nameStart(source, at, 0);
      if (WORD_MARKS.indexOf(Text.before(source, name - 1)) >= 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean mayStartWith(char c) {
    return c == '*' || c == '`' || c == '\\';
  }

  @Override
  public boolean anyEnd(String source, int start, IntPredicate test) {
    return test.test(start + 1);
  }
}
