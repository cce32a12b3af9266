package dev.reword.core.rule;

/** When a text is the same as a phrase. */
public enum PhraseEquality {
  /** In any case, and with gaps, apostrophes, hyphens and accents typed in any of their ways. */
  ANY_CASE,
  /** Typed in any of those ways, but in the same case. */
  SAME_CASE,
  /** In any case, but otherwise character for character. */
  ONLY_CASE_FREE
}
