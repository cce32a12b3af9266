package dev.reword.core.rule;

/** A rule has passed a limit while it ran. */
public final class RunawayRuleFault extends RewordFault {
  private final transient RuleInfo info;

  public RunawayRuleFault(Rule rule, String message) {
    super(message);
    this.info = rule.info();
  }

  public RuleInfo info() {
    return info;
  }
}
