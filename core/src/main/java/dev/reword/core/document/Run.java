package dev.reword.core.document;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A stretch of a block's text that no match leaves. All offsets are in the block's text.
 *
 * @param paragraph the text around the run, which decides where sentences start and how words are
 *     tagged
 */
public record Run(Block block, int start, int end, Span paragraph) {
  private static final List<String> MID_SENTENCE_ABBREVIATIONS =
      List.of("e.g.", "i.e.", " vs.", " cf.");

  /** A whole plain text as one run. */
  public static Run ofPlain(String text) {
    return new Run(Block.plain(text), 0, text.length(), new Span(0, text.length()));
  }

  /** The text of the whole block. */
  public String text() {
    return block.text();
  }

  public String text(int from, int to) {
    return block.text().substring(from, to);
  }

  /** The code point at {@code offset}, or {@link Characters#NONE} past the run. */
  public int at(int offset) {
    return offset < end ? text().codePointAt(offset) : Characters.NONE;
  }

  /** The code point that ends at {@code offset}, or {@link Characters#NONE} before the run. */
  public int before(int offset) {
    return offset > start ? text().codePointBefore(offset) : Characters.NONE;
  }

  public int skip(int from, IntPredicate skipped) {
    return Text.skip(text(), from, end, skipped);
  }

  public int skipBack(int from, IntPredicate skipped) {
    return Text.skipBack(text(), from, start, skipped);
  }

  /** Whether, quotes and brackets aside, {@code offset} opens the paragraph or follows a stop. */
  public boolean startsSentence(int offset) {
    IntPredicate between = c -> Characters.isSpace(c) || Characters.isQuoteOrBracket(c);
    int previousEnd = Text.skipBack(text(), offset, paragraph.start(), between);
    if (previousEnd == paragraph.start()) {
      return true;
    }
    for (String abbreviation : MID_SENTENCE_ABBREVIATIONS) {
      if (text().startsWith(abbreviation, previousEnd - abbreviation.length())) {
        return false;
      }
    }
    return ".!?".indexOf(text().charAt(previousEnd - 1)) >= 0
        && Text.any(text(previousEnd, offset), Characters::isSpace);
  }
}
