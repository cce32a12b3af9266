package dev.reword.benchmarks.vale;

import java.util.List;
import java.util.function.Predicate;

/** How many findings of one sort Vale has before and after the edits. */
record FixCount(long before, long after) {
  private static final double SHARE_TO_FIX = 0.8;

  static FixCount of(List<Alert> before, List<Alert> after, Predicate<Alert> sort) {
    return new FixCount(before.stream().filter(sort).count(), after.stream().filter(sort).count());
  }

  FixCount plus(FixCount other) {
    return new FixCount(before + other.before, after + other.after);
  }

  /** The share by which the count fell; 0 if there was nothing to fix. */
  double fall() {
    return before == 0 ? 0 : (double) (before - after) / before;
  }

  boolean meetsGoal() {
    return fall() >= SHARE_TO_FIX;
  }

  @Override
  public String toString() {
    return before + " to " + after;
  }
}
