package dev.reword.core.rule;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Why a rule does not run in a browser. */
public enum BrowserLimit {
  PARSER("needs the parser"),
  REPLACY_PATTERN("is a token pattern in replaCy's form"),
  /** Half of a set of pronoun rules would write "He hurt themselves". */
  AGREEMENT("belongs with a rule that has \"agree\""),
  TABLES("needs the tables of the grammar");

  /** The words that follow the rule's name in a message. */
  public final String reason;

  BrowserLimit(String reason) {
    this.reason = reason;
  }

  /** The rules of a set that do not run, by their limit and in their order. */
  public static Map<BrowserLimit, List<Rule>> in(RuleSet rules, boolean hasTables) {
    List<Rule> all = rules.rules();
    Set<String> filesWithAgreement =
        all.stream()
            .filter(rule -> rule.shaping().agrees())
            .map(rule -> rule.info().place().file())
            .collect(Collectors.toSet());
    Predicate<Rule> lacksTables = hasTables ? rule -> false : rules.needingGrammar();
    Map<BrowserLimit, List<Rule>> limited = new EnumMap<>(BrowserLimit.class);
    for (Rule rule : all) {
      BrowserLimit limit = of(rule, filesWithAgreement, lacksTables);
      if (limit != null) {
        limited.computeIfAbsent(limit, key -> new ArrayList<>()).add(rule);
      }
    }
    return limited;
  }

  private static @Nullable BrowserLimit of(
      Rule rule, Set<String> filesWithAgreement, Predicate<Rule> lacksTables) {
    if (rule.shaping().agrees()) {
      return PARSER;
    }
    if (rule.target() instanceof RuleTarget.Spans
        || (rule.target() instanceof RuleTarget.Units units && units.pattern().needsGrammar())) {
      return REPLACY_PATTERN;
    }
    if (filesWithAgreement.contains(rule.info().place().file())
        || (rule.doubtPolicy().allOrNone() && !filesWithAgreement.isEmpty())) {
      return AGREEMENT;
    }
    return lacksTables.test(rule) ? TABLES : null;
  }
}
