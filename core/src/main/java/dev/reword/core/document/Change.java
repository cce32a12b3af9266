package dev.reword.core.document;

import dev.reword.core.text.Sorted;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * New text for a stretch of a block's decoded text.
 *
 * @param keepsGaps whether the old gaps stand in for the new spaces, if there are as many
 */
public record Change(int start, int end, String text, boolean keepsGaps) {
  public Change(int start, int end, String text) {
    this(start, end, text, false);
  }

  /** The one among changes in order that replaces the character at {@code offset}, or null. */
  public static @Nullable Change covering(List<Change> changes, int offset) {
    int index = Sorted.firstAtLeast(changes, Change::end, offset + 1);
    return index < changes.size() && changes.get(index).start <= offset ? changes.get(index) : null;
  }
}
