package dev.reword.core.agreement;

/** The answer to a question about a sentence that may leave it open. */
enum Verdict {
  YES,
  NO,
  UNSURE;

  static Verdict yesIf(boolean condition) {
    return condition ? YES : UNSURE;
  }

  static Verdict noIf(boolean condition) {
    return condition ? NO : UNSURE;
  }

  /** Whether both hold. */
  Verdict and(Verdict other) {
    return this == NO || other == NO ? NO : yesIf(this == YES && other == YES);
  }
}
