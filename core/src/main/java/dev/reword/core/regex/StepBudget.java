package dev.reword.core.regex;

import dev.reword.core.platform.Platform;

/**
 * The steps that regular expressions may still take on one document.
 *
 * <p>Text to search earns steps, but savings are capped. So a runaway pattern is stopped as quickly
 * at the end of a long document as at the start of a short one.
 */
public final class StepBudget {
  static final long RESERVE = Platform.USUAL_REGEX_STEPS;
  private static final long EARNED_PER_CHARACTER = 5_000;
  private static final long SAVED_PER_CHARACTER = 100;

  private final long reserve;
  private long left;

  public StepBudget() {
    this(RESERVE);
  }

  public StepBudget(long reserve) {
    this.reserve = reserve;
    this.left = reserve;
  }

  /** Adds the steps that searching {@code characters} of text may take. */
  public void allowFor(int characters) {
    long cap = reserve + SAVED_PER_CHARACTER * characters;
    left = Math.min(left + EARNED_PER_CHARACTER * (characters + 1L), cap);
  }

  void spend(int steps) {
    left -= steps;
    if (left < 0) {
      throw new RegexLimitException("it passed the limit of " + reserve + " steps");
    }
  }
}
