package dev.reword.formats.reading;

import dev.reword.core.rule.RuleFault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Collects the faults of a file, so that the user sees them all at once. */
public final class Problems {
  private final List<RuleFault.Problem> found = new ArrayList<>();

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
