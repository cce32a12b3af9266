package dev.reword.core.rule;

import dev.reword.core.document.ExtraText;
import dev.reword.core.document.Scope;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Passes in running order. Each works on what the one before has written.
 *
 * @param extraText what all passes take for prose beside the usual
 */
public record RuleSet(List<Pass> passes, Set<ExtraText> extraText) {
  public static final RuleSet EMPTY = new RuleSet(List.of());

  public RuleSet(List<Pass> passes) {
    this(passes, Set.of());
  }

  public static RuleSet of(Pass pass) {
    return new RuleSet(List.of(pass));
  }

  /** One pass over prose. */
  public static RuleSet ofProse(List<Rule> rules) {
    return rules.isEmpty() ? EMPTY : of(new Pass.Together(rules, Scope.PROSE));
  }

  /**
   * Several rule sets in turn. Between one chain and the next, passes that are alike become one.
   */
  public static RuleSet join(List<RuleSet> sets) {
    List<Pass> joined = new ArrayList<>();
    List<Pass.Together> waiting = new ArrayList<>();
    Set<ExtraText> extraText = EnumSet.noneOf(ExtraText.class);
    for (RuleSet set : sets) {
      extraText.addAll(set.extraText);
      for (Pass pass : set.passes) {
        if (pass instanceof Pass.Together together) {
          waiting.add(together);
        } else {
          moveJoined(waiting, joined);
          joined.add(pass);
        }
      }
    }
    moveJoined(waiting, joined);
    return new RuleSet(joined, extraText);
  }

  private static void moveJoined(List<Pass.Together> waiting, List<Pass> joined) {
    while (!waiting.isEmpty()) {
      Pass.Together first = waiting.get(0);
      List<Pass.Together> alike = new ArrayList<>(waiting);
      alike.removeIf(pass -> !first.canJoin(pass));
      waiting.removeIf(first::canJoin);
      joined.add(Pass.Together.join(alike));
    }
  }

  /** Only the rules that are on at a page address. */
  public RuleSet at(String url) {
    return only(rule -> rule.urls().admits(url));
  }

  public RuleSet only(Predicate<Rule> kept) {
    return new RuleSet(passes.stream().map(pass -> pass.only(kept)).toList(), extraText);
  }

  /** Tells the rules that need grammar, and those that stand or fall with such a rule. */
  public Predicate<Rule> needingGrammar() {
    boolean allFall =
        rules().stream().anyMatch(rule -> rule.doubtPolicy().allOrNone() && rule.needsGrammar());
    return rule -> rule.needsGrammar() || (allFall && rule.doubtPolicy().allOrNone());
  }

  /** The same rules, with their doubtful edits made like any others. */
  public RuleSet makingDoubtful() {
    UnaryOperator<Rule> change = rule -> rule.withDoubtPolicy(rule.doubtPolicy().holding(false));
    return new RuleSet(passes.stream().map(pass -> pass.map(change)).toList(), extraText);
  }

  /** Whether the rules do to each paragraph of a plain text what they would do to it alone. */
  public boolean worksByParagraph() {
    return passes.stream()
            .allMatch(
                pass -> pass instanceof Pass.Together && pass.scope().cut() == Scope.Cut.PROSE)
        && rules().stream()
            .noneMatch(
                rule -> rule.target() instanceof RuleTarget.Units units && units.spansDocument());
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
