package dev.reword.core.rule;

/** A rule has passed a limit while it ran. */
public final class RunawayRule extends RewordFault {
  private final transient Label label;

  public RunawayRule(Rule rule, String message) {
    super(message);
    this.label = rule.label();
  }

  public Label label() {
    return label;
  }
}
