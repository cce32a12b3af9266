package dev.reword.core.document;

import dev.reword.core.text.Sorted;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * New text for a stretch of a block's decoded text.
 *
 * @param wrapper an element to put around the new text
 */
public record Change(int start, int end, String text, Fit fit, @Nullable Wrapper wrapper) {
  /** How the text is placed in the source. */
  public enum Fit {
    /** Where the first old character stood; for an insertion, right after the character before. */
    PLAIN,
    /** The old gaps stand in for the new spaces, if there are as many. */
    KEEP_GAPS,
    /** An insertion that goes right before the next character, after any markup. */
    LEADING
  }

  public Change(int start, int end, String text) {
    this(start, end, text, Fit.PLAIN, null);
  }

  /** The one among changes in order that replaces the character at {@code offset}, or null. */
  public static @Nullable Change covering(List<Change> changes, int offset) {
    int index = Sorted.firstAtLeast(changes, Change::end, offset + 1);
    return index < changes.size() && changes.get(index).start <= offset ? changes.get(index) : null;
  }
}
