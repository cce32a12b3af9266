package dev.reword.formats.reading;

import dev.reword.core.rule.RuleFault;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects the faults of a file, so that the user sees them all at once. */
public final class ProblemCollector {
  private final List<RuleFault.Problem> found = new ArrayList<>();

  /** Reads every item of a list. Faults are said to be about the item, by its number from 1. */
  public static <T> List<T> readEach(
      List<Node> items, String noun, Function<Node, List<T>> reading) {
    List<T> results = new ArrayList<>();
    ProblemCollector problems = new ProblemCollector();
    for (int i = 0; i < items.size(); i++) {
      int index = i;
      problems.attempt(
          () -> noun + " " + (index + 1), () -> results.addAll(reading.apply(items.get(index))));
    }
    problems.throwIfAny();
    return results;
  }

  /** Runs one part of the reading, and notes its faults as being about {@code subject}. */
  public void attempt(Supplier<String> subject, Runnable reading) {
    try {
      reading.run();
    } catch (RuleFault fault) {
      found.addAll(fault.about(subject.get()).problems());
    }
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new RuleFault(found);
    }
  }
}
