package dev.reword.grammar.machine;

import dev.reword.core.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A match, by token indexes.
 *
 * @param marks where captures were opened and closed, the latest first
 */
public record MachineMatch(int start, int end, @Nullable Mark marks) {
  /** An even slot opens capture {@code slot / 2}; an odd one closes it. */
  record Mark(int slot, int index, @Nullable Mark earlier) {}

  /** The tokens of all rounds of a capture, 0 being the whole match; null if it took none. */
  public @Nullable Span tokensOf(int capture) {
    if (capture == 0) {
      return new Span(start, end);
    }
    int first = Integer.MAX_VALUE;
    int last = -1;
    int closed = -1;
    for (Mark mark = marks; mark != null; mark = mark.earlier) {
      if (mark.slot == 2 * capture + 1) {
        closed = mark.index;
      } else if (mark.slot == 2 * capture && mark.index < closed) {
        first = Math.min(first, mark.index);
        last = Math.max(last, closed);
      }
    }
    return last < 0 ? null : new Span(first, last);
  }
}
