package dev.reword.core.rule;

import dev.reword.core.document.PageSetup;
import dev.reword.core.document.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rules that run over a document as one step. */
public sealed interface Pass {
  Scope scope();

  /** In running order. */
  List<Rule> rules();

  /** This pass with only some of its rules. */
  Pass only(Predicate<Rule> kept);

  /** This pass with each of its rules changed. */
  Pass map(UnaryOperator<Rule> change);

  /**
   * Rules that scan a run together and never see each other's output. The match that starts first
   * wins, then the longest, then that of the earliest rule.
   *
   * @param secondRules run in the same way on each stretch that the first rules leave unmatched
   */
  record Together(List<Rule> firstRules, List<Rule> secondRules, Scope scope, PageSetup setup)
      implements Pass {

    public Together(List<Rule> rules, Scope scope) {
      this(rules, List.of(), scope, PageSetup.NONE);
    }

    @Override
    public List<Rule> rules() {
      return concat(firstRules, secondRules);
    }

    @Override
    public Pass only(Predicate<Rule> kept) {
      return new Together(filter(firstRules, kept), filter(secondRules, kept), scope, setup);
    }

    @Override
    public Pass map(UnaryOperator<Rule> change) {
      return new Together(
          firstRules.stream().map(change).toList(),
          secondRules.stream().map(change).toList(),
          scope,
          setup);
    }

    boolean canJoin(Together other) {
      return Objects.equals(scope, other.scope) && Objects.equals(setup, other.setup);
    }

    static Together join(List<Together> passes) {
      List<Rule> first = new ArrayList<>();
      List<Rule> second = new ArrayList<>();
      for (Together pass : passes) {
        first.addAll(pass.firstRules);
        second.addAll(pass.secondRules);
      }
      return new Together(first, second, passes.get(0).scope, passes.get(0).setup);
    }
  }

  /**
   * Regular expressions that run one after another, each on what the one before has written.
   *
   * @param conversion a rule with a {@link RuleTarget.Table}, which runs first and is not listed.
   *     It also converts what the rules write. Japanese text is searched as if it were converted,
   *     and stays as it is
   */
  record Chain(List<Rule> rules, Scope scope, @Nullable Rule conversion, Checking checking)
      implements Pass {

    @Override
    public Pass only(Predicate<Rule> kept) {
      return new Chain(filter(rules, kept), scope, conversion, checking);
    }

    @Override
    public Pass map(UnaryOperator<Rule> change) {
      Rule changed = conversion == null ? null : change.apply(conversion);
      return new Chain(rules.stream().map(change).toList(), scope, changed, checking);
    }
  }

  /** What the findings of a chain are. */
  enum Checking {
    /** Each span that the whole chain changes, with what it becomes. */
    OUTCOME,
    /** The matches of its rules in the original text, as if they ran together. */
    MATCHES
  }

  private static List<Rule> concat(List<Rule> first, List<Rule> second) {
    List<Rule> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  private static List<Rule> filter(List<Rule> rules, Predicate<Rule> kept) {
    List<Rule> filtered = new ArrayList<>(rules);
    filtered.removeIf(rule -> !kept.test(rule));
    return filtered;
  }
}
