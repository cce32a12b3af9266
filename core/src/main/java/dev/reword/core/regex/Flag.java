package dev.reword.core.regex;

/** What changes the meaning of a whole regular expression. */
public enum Flag {
  /** JavaScript's {@code i}. */
  IGNORE_CASE,
  /** JavaScript's {@code m}. */
  MULTILINE,
  /** JavaScript's {@code s}. */
  DOT_ALL,
  /** JavaScript's {@code u}. */
  UNICODE,
  /** JavaScript's {@code y}. */
  STICKY,
  /**
   * Outside brackets, a space without a quantifier is any gap, and an apostrophe is either kind.
   */
  PROSE
}
