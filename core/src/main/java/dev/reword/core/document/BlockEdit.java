package dev.reword.core.document;

import dev.reword.core.text.BinarySearch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * New text for a stretch of a block's decoded text.
 *
 * @param wrapper an element to put around the new text
 */
public record BlockEdit(
    int start, int end, String text, Position position, @Nullable WrapperElement wrapper) {
  /** How the text is placed in the source. */
  public enum Position {
    /** Where the first old character stood; for an insertion, right after the character before. */
    PLAIN,
    /** The old gaps stand in for the new spaces, if there are as many. */
    KEEP_GAPS,
    /** An insertion that goes right before the next character, after any markup. */
    LEADING
  }

  public BlockEdit(int start, int end, String text) {
    this(start, end, text, Position.PLAIN, null);
  }

  /** The one among changes in order that replaces the character at {@code offset}, or null. */
  public static @Nullable BlockEdit covering(List<BlockEdit> changes, int offset) {
    int index = BinarySearch.firstAtLeast(changes, BlockEdit::end, offset + 1);
    return index < changes.size() && changes.get(index).start <= offset ? changes.get(index) : null;
  }
}
