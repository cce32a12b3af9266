package dev.reword.core.rule;

/** How much a finding matters, from least to most. */
public enum RuleSeverity {
  NOTE,
  WARNING,
  ERROR
}
