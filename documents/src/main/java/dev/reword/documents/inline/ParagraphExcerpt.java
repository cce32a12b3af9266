package dev.reword.documents.inline;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The words around some changes in a long paragraph. A writer parses these again in place of the
 * whole paragraph, which would take time by the square of its length where changes come one by one.
 *
 * @param text its place in the text of the block
 * @param source its place in the source, with the markup at both ends
 */
public record ParagraphExcerpt(Span text, Span source) {
  private static final int SHORTEST_PARAGRAPH = 2_000;
  private static final int LEAST_MARGIN = 40;
  private static final int MOST_MARGIN = 1_000;

  /** What one of the markup languages may pair with a mark that is far away. */
  private static final String PAIRING_MARKS = "*_`~^#+=$%|\\{<";

  private static final String OPENERS = "[{<";
  private static final String CLOSERS = "]}>";

  /**
   * What a new mark could pair with.
   *
   * @param hasUnpaired whether the block shows any pairing mark as text
   * @param inSource the ASCII characters of its source
   */
  private record Marks(boolean hasUnpaired, BitSet inSource) {
    static Marks of(Block block, Span content) {
      BitSet inSource = new BitSet();
      content.of(block.source()).chars().filter(c -> c <= '~').forEach(inSource::set);
      return new Marks(Text.any(block.text(), ParagraphExcerpt::isPairingMark), inSource);
    }

    boolean mayPairWith(int mark) {
      if (!isPairingMark(mark) && mark != '[' && mark != ']') {
        return false;
      }
      int bracket = Math.max(OPENERS.indexOf(mark), CLOSERS.indexOf(mark));
      return hasUnpaired
          || mark == '\\'
          || inSource.get(mark)
          || (bracket >= 0
              && (inSource.get(OPENERS.charAt(bracket)) || inSource.get(CLOSERS.charAt(bracket))));
    }
  }

  /**
   * What {@code readAlone} makes of the smallest excerpt that it accepts. Null if there is none, or
   * if the changes might affect markup outside it.
   *
   * @param content the source of the whole block
   * @param inertMarks those that the writer escapes wherever they could be markup
   * @param readAlone gives null for an excerpt that reads otherwise alone than in its place
   */
  public static <T> @Nullable T around(
      Block block,
      Span content,
      List<BlockEdit> changes,
      String inertMarks,
      Function<ParagraphExcerpt, @Nullable T> readAlone) {
    int length = block.text().length();
    if (length < SHORTEST_PARAGRAPH || changes.isEmpty()) {
      return null;
    }
    Marks marks = block.remembered(Marks.class, () -> Marks.of(block, content));
    if (!changes.stream().allMatch(change -> isLocal(block, change, marks, inertMarks))) {
      return null;
    }
    for (int margin = LEAST_MARGIN; margin <= MOST_MARGIN; margin += margin / 2) {
      int start = startBefore(block, changes.get(0).start() - margin);
      int end = endAfter(block, changes.get(changes.size() - 1).end() + margin);
      if (start < 0 || end < 0 || end - start > length / 2) {
        return null;
      }
      Span text = new Span(start, end);
      Span source =
          new Span(
              start == 0 ? content.start() : block.map().sourceEnd(start),
              end == length ? content.end() : block.map().sourceStart(end));
      T read =
          pairsBrackets(text.of(block.text()))
              ? readAlone.apply(new ParagraphExcerpt(text, source))
              : null;
      if (read != null) {
        return read;
      }
    }
    return null;
  }

  /** The same changes, with offsets in the text of this excerpt. */
  public List<BlockEdit> shifted(List<BlockEdit> changes) {
    return changes.stream()
        .map(
            change ->
                new BlockEdit(
                    change.start() - text.start(),
                    change.end() - text.start(),
                    change.text(),
                    change.position(),
                    change.wrapper()))
        .toList();
  }

  /** Negative if no gap is near. */
  private static int startBefore(Block block, int offset) {
    int start = Math.max(0, offset);
    while (start > 0 && !isGap(block, start - 1)) {
      start--;
      if (offset - start > MOST_MARGIN) {
        return -1;
      }
    }
    return start;
  }

  /** Negative if no gap is near. */
  private static int endAfter(Block block, int offset) {
    int end = Math.min(offset, block.text().length());
    while (end < block.text().length() && !isGap(block, end)) {
      end++;
      if (end - offset > MOST_MARGIN) {
        return -1;
      }
    }
    return end;
  }

  private static boolean isGap(Block block, int offset) {
    char c = block.text().charAt(offset);
    return (c == ' ' || c == '\n') && !block.isIn(Zone.OPAQUE, offset) && !block.isInLink(offset);
  }

  /** A delimiter whose neighbour changes may pair with a mark that has been text so far. */
  private static boolean isLocal(Block block, BlockEdit change, Marks marks, String inertMarks) {
    if (Text.any(change.text(), c -> inertMarks.indexOf(c) < 0 && marks.mayPairWith(c))) {
      return false;
    }
    String text = block.text();
    if (!marks.hasUnpaired) {
      return true;
    }
    boolean keepsEdges =
        hasLettersAtEdges(change.text())
            && hasLettersAtEdges(text.substring(change.start(), change.end()));
    int reach = keepsEdges ? 0 : 1;
    int start = Math.max(0, change.start() - reach);
    int end = Math.min(text.length(), change.end() + reach);
    return block.map().seams(start, end).isEmpty()
        && !Text.any(text.substring(start, end), c -> isPairingMark(c) || c == Characters.OBJECT);
  }

  private static boolean hasLettersAtEdges(String text) {
    return Characters.isLetter(Text.at(text, 0))
        && Characters.isLetter(Text.before(text, text.length()));
  }

  private static boolean isPairingMark(int c) {
    return PAIRING_MARKS.indexOf(c) >= 0;
  }

  private static boolean pairsBrackets(String text) {
    int depth = 0;
    for (int at = 0; at < text.length() && depth >= 0; at++) {
      depth += text.charAt(at) == '[' ? 1 : text.charAt(at) == ']' ? -1 : 0;
    }
    return depth == 0;
  }
}
