package dev.reword.core.rule;

/**
 * When a text is the same as a phrase. Gaps, apostrophes, hyphens and accents may be typed in any
 * of their ways.
 */
public enum Equality {
  ANY_CASE,
  SAME_CASE
}
