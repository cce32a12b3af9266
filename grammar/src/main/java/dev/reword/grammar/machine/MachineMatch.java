package dev.reword.grammar.machine;

import dev.reword.core.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A match, by token indexes.
 *
 * @param marks where captures were opened and closed, the latest first
 */
public record MachineMatch(int start, int end, @Nullable Marks marks) {
  /** A list of marks, the latest first. */
  sealed interface Marks {}

  /** An even slot opens capture {@code slot / 2}; an odd one closes it. */
  record Mark(int slot, int index, @Nullable Marks earlier) implements Marks {}

  /** The marks of another list, from {@code latest} down to {@code stop}, without a copy. */
  record SharedMarks(@Nullable Marks latest, @Nullable Marks stop, @Nullable Marks earlier)
      implements Marks {}

  /** The tokens of all rounds of a capture, 0 being the whole match; null if it took none. */
  public @Nullable Span tokensOf(int capture) {
    if (capture == 0) {
      return new Span(start, end);
    }
    int first = Integer.MAX_VALUE;
    int last = -1;
    int closed = -1;
    for (Mark mark : latestFirst()) {
      if (mark.slot == 2 * capture + 1) {
        closed = mark.index;
      } else if (mark.slot == 2 * capture && mark.index < closed) {
        first = Math.min(first, mark.index);
        last = Math.max(last, closed);
      }
    }
    return last < 0 ? null : new Span(first, last);
  }

  @SuppressWarnings("ReferenceEquality") // A stop is one place in one list.
  private List<Mark> latestFirst() {
    List<Mark> all = new ArrayList<>();
    Deque<SharedMarks> entered = new ArrayDeque<>(0);
    Marks next = marks;
    while (next != null || !entered.isEmpty()) {
      if (!entered.isEmpty() && next == entered.element().stop) {
        next = entered.pop().earlier;
      } else if (next instanceof Mark mark) {
        all.add(mark);
        next = mark.earlier;
      } else if (next instanceof SharedMarks shared) {
        entered.push(shared);
        next = shared.latest;
      }
    }
    return all;
  }
}
