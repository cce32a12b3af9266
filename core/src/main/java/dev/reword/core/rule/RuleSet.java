package dev.reword.core.rule;

import dev.reword.core.document.Scope;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Passes in running order. Each works on what the one before has written. */
public record RuleSet(List<Pass> passes) {
  public static final RuleSet EMPTY = new RuleSet(List.of());

  /** One pass over prose. */
  public static RuleSet ofProse(List<Rule> rules) {
    return new RuleSet(List.of(new Pass(rules, Scope.PROSE)));
  }

  /**
   * Several rule sets in turn. Passes over the same scope become one, in the place of the first.
   */
  public static RuleSet join(List<RuleSet> sets) {
    Map<Scope, List<Rule>> byScope = new LinkedHashMap<>();
    for (RuleSet set : sets) {
      for (Pass pass : set.passes) {
        byScope.computeIfAbsent(pass.scope(), scope -> new ArrayList<>()).addAll(pass.rules());
      }
    }
    List<Pass> passes = new ArrayList<>();
    byScope.forEach((scope, rules) -> passes.add(new Pass(rules, scope)));
    return new RuleSet(passes);
  }

  /** Only the rules that are on at a page address. */
  public RuleSet at(String url) {
    List<Pass> active = new ArrayList<>();
    for (Pass pass : passes) {
      List<Rule> rules = new ArrayList<>(pass.rules());
      rules.removeIf(rule -> !rule.urls().admits(url));
      if (!rules.isEmpty()) {
        active.add(pass.withRules(rules));
      }
    }
    return new RuleSet(active);
  }

  /** All rules, in running order. */
  public List<Rule> rules() {
    List<Rule> all = new ArrayList<>();
    for (Pass pass : passes) {
      all.addAll(pass.rules());
    }
    return all;
  }
}
