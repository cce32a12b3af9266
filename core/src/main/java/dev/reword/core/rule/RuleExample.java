package dev.reword.core.rule;

import org.jspecify.annotations.Nullable;

/**
 * A plain text, and what its rule alone must do with it.
 *
 * @param finds whether the rule must have a finding there, where no output is given
 */
public record RuleExample(
    String input, boolean finds, @Nullable String output, FilePosition place) {
  /** With no output, the rule must find nothing. */
  public RuleExample(String input, @Nullable String output, FilePosition place) {
    this(input, false, output, place);
  }
}
