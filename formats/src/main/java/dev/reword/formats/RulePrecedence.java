package dev.reword.formats;

import dev.reword.core.regex.Regex;
import dev.reword.core.rule.Pass;
import dev.reword.core.rule.PhraseEquality;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.UrlFilter;
import dev.reword.core.text.Text;
import dev.reword.core.unit.RegexMatches;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Puts rules in the order in which they win: a file's own before those that it includes, at any
 * depth. A rule is known by its target, which its copies under other settings share.
 */
final class RulePrecedence {
  /**
   * A file's own rules, and the included ones that run in another pass and so cannot lose there.
   */
  private record Overriding(List<Rule> own, List<Rule> inOtherPasses) {}

  private final List<Overriding> overridings = new ArrayList<>();

  /**
   * The rules of several files in turn. One that two of them include takes its later place, behind
   * both; one of a chain runs at its first.
   */
  static RuleSet joinIncluded(List<RuleSet> sets) {
    List<RuleSet> backwards = new ArrayList<>(withoutRepeats(sets, /* inChains= */ true));
    Collections.reverse(backwards);
    List<RuleSet> forwards = withoutRepeats(backwards, /* inChains= */ false);
    Collections.reverse(forwards);
    return RuleSet.join(forwards);
  }

  /** The rules of the files that a user names. The earlier file wins, and each rule counts once. */
  static RuleSet joinNamed(List<RuleSet> sets) {
    return RuleSet.join(
        withoutRepeats(withoutRepeats(sets, /* inChains= */ true), /* inChains= */ false));
  }

  /** The own rules run after included chains, and come first in the pass that they join. */
  RuleSet over(List<Rule> own, RuleSet included) {
    RuleSet joined = RuleSet.join(List.of(included, RuleSet.ofProse(own)));
    if (own.isEmpty() || included.passes().isEmpty()) {
      return joined;
    }
    Set<RuleTarget> ownTargets = targetsOf(own);
    List<Pass> passes = new ArrayList<>();
    List<Rule> inOtherPasses = new ArrayList<>();
    for (Pass pass : joined.passes()) {
      Pass others = pass.only(rule -> !ownTargets.contains(rule.target()));
      if (others instanceof Pass.Together together && others.rules().size() < pass.rules().size()) {
        passes.addAll(RuleSet.join(List.of(RuleSet.ofProse(own), RuleSet.of(together))).passes());
      } else {
        passes.add(pass);
        inOtherPasses.addAll(pass.rules());
      }
    }
    if (!inOtherPasses.isEmpty()) {
      overridings.add(new Overriding(own, inOtherPasses));
    }
    return new RuleSet(passes);
  }

  /**
   * Drops each included rule of another pass that seeks just what an own rule does. This comes
   * last, because an own rule that has been disabled overrides nothing.
   */
  RuleSet withoutOverridden(RuleSet all) {
    if (overridings.isEmpty()) {
      return all;
    }
    Set<RuleTarget> present = targetsOf(all.rules());
    List<Rule> overridden = new ArrayList<>();
    for (Overriding overriding : overridings) {
      Set<String> sought = new HashSet<>();
      for (Rule rule : overriding.own) {
        if (present.contains(rule.target()) && Objects.equals(rule.urls(), UrlFilter.EVERYWHERE)) {
          sought.addAll(patternsOf(rule));
        }
      }
      overriding.inOtherPasses.stream()
          .filter(rule -> seeksOnly(rule, sought))
          .forEach(overridden::add);
    }
    Set<RuleTarget> dropped = targetsOf(overridden);
    return all.only(rule -> !dropped.contains(rule.target()));
  }

  private static boolean seeksOnly(Rule rule, Set<String> sought) {
    List<String> patterns = patternsOf(rule);
    return !patterns.isEmpty()
        && patterns.stream()
            .allMatch(pattern -> sought.contains(pattern) || sought.contains(inAnyCase(pattern)));
  }

  /** What a rule seeks, as regexes; none for a pattern of tokens. */
  private static List<String> patternsOf(Rule rule) {
    if (rule.target() instanceof RuleTarget.Phrases target) {
      boolean anyCase = target.equality() != PhraseEquality.SAME_CASE;
      return target.phrases().stream()
          .map(Regex::quote)
          .map(pattern -> anyCase ? inAnyCase(pattern) : pattern)
          .toList();
    }
    if (rule.target() instanceof RuleTarget.Units target
        && target.pattern() instanceof RegexMatches matches) {
      return List.of(matches.regex().source());
    }
    return rule.target() instanceof RuleTarget.Expression target
        ? List.of(target.regex().source())
        : List.of();
  }

  private static String inAnyCase(String pattern) {
    return "(?i)" + Text.lower(pattern);
  }

  /** Leaves out what an earlier set has, either in chains or in the other passes. */
  private static List<RuleSet> withoutRepeats(List<RuleSet> sets, boolean inChains) {
    if (sets.size() < 2) {
      return new ArrayList<>(sets);
    }
    Set<RuleTarget> seen = targetsOf(List.of());
    List<RuleSet> result = new ArrayList<>();
    for (RuleSet set : sets) {
      List<Pass> passes = new ArrayList<>();
      for (Pass pass : set.passes()) {
        boolean concerned = (pass instanceof Pass.Chain) == inChains;
        Pass rest = concerned ? pass.only(rule -> !seen.contains(rule.target())) : pass;
        if (!rest.rules().isEmpty() || pass.rules().isEmpty()) {
          passes.add(rest);
        }
      }
      set.rules().forEach(rule -> seen.add(rule.target()));
      result.add(new RuleSet(passes));
    }
    return result;
  }

  private static Set<RuleTarget> targetsOf(List<Rule> rules) {
    Set<RuleTarget> targets = Collections.newSetFromMap(new IdentityHashMap<>());
    rules.forEach(rule -> targets.add(rule.target()));
    return targets;
  }
}
