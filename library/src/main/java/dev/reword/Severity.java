package dev.reword;

/** How much a finding matters, from least to most. */
public enum Severity {
  /** Worth a look. */
  NOTE,
  /** The default. */
  WARNING,
  /** Must be fixed. */
  ERROR
}
