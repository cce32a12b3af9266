package dev.reword.core.rule;

import dev.reword.core.document.Scope;
import java.util.List;

/**
 * Rules that scan a text together and never see each other's output. The match that starts first
 * wins, then the longest, then that of the earliest rule.
 */
public record Pass(List<Rule> rules, Scope scope) {
  public Pass withRules(List<Rule> newRules) {
    return new Pass(newRules, scope);
  }
}
