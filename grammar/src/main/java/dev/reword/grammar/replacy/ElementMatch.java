package dev.reword.grammar.replacy;

import dev.reword.core.text.Span;
import dev.reword.grammar.machine.MachineMatch;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A match of one pattern.
 *
 * @param row the tokens that the indexes of the outcome count
 */
record ElementMatch(ElementPattern pattern, List<ParagraphToken> row, MachineMatch outcome) {
  ParagraphToken first() {
    return row.get(outcome.start());
  }

  ParagraphToken last() {
    return row.get(outcome.end() - 1);
  }

  String text() {
    return first().paragraph.text.substring(first().start(), last().end());
  }

  /** The tokens that an element took. A negative number counts from the last element. */
  List<ParagraphToken> takenBy(int number) {
    int index = pattern.indexOf(number);
    Span taken = index < 0 ? null : outcome.tokensOf(index + 1);
    if (taken == null) {
      return List.of();
    }
    boolean passedSpace =
        row.get(taken.start()).isSpace() && !pattern.elements.get(index).takesSpace;
    return row.subList(taken.start() + (passedSpace ? 1 : 0), taken.end());
  }

  /** The first token of the first element with a {@code TEMPLATE_ID}. */
  @Nullable ParagraphToken template(long id) {
    for (int i = 0; i < pattern.elements.size(); i++) {
      if (Objects.equals(pattern.elements.get(i).templateId, id)) {
        return takenBy(i).isEmpty() ? null : takenBy(i).get(0);
      }
    }
    return null;
  }

  /** Whether the element that took the first token asks for certain capitals. */
  boolean testsCase() {
    int first = 0;
    while (takenBy(first).isEmpty()) {
      first++;
    }
    return pattern.elements.get(first).testsCase;
  }
}
