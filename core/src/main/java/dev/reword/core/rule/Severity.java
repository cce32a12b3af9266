package dev.reword.core.rule;

/** How much a finding matters, from least to most. */
public enum Severity {
  NOTE,
  WARNING,
  ERROR
}
