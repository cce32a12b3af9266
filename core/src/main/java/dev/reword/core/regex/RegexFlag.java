package dev.reword.core.regex;

/** What changes the meaning of a whole regular expression. */
public enum RegexFlag {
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
  /** {@code \w} and {@code \b} cover Unicode. */
  UNICODE_WORDS,
  /** No match starts between two ASCII letters or digits. */
  OUTSIDE_WORDS,
  /**
   * Outside brackets, a space without a quantifier is any gap, and an apostrophe is either kind.
   */
  PROSE,
  /**
   * Also takes what patterns written for Go have: {@code (?i)}, {@code (?-i)}, {@code (?i:…)},
   * POSIX classes, {@code \p{Han}}, {@code \A}, {@code \z}, a backslash before any punctuation
   * mark, and stray brackets.
   */
  GO_EXTRAS,
  /**
   * Python's dialect: most of {@link #GO_EXTRAS}, {@code (?P=name)}, {@code \Z} and <code>{,m}
   * </code>; {@code \w}, {@code \d} and {@code \b} cover Unicode.
   */
  PYTHON
}
