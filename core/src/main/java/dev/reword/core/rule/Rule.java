package dev.reword.core.rule;

import dev.reword.core.english.WordClass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One rule, whatever format it came from.
 *
 * @param info how findings and messages speak of the rule
 * @param target what it matches
 * @param replacement what it suggests
 * @param shaping how a suggestion is fitted to the text
 * @param urls the page addresses at which it is on
 */
public record Rule(
    RuleInfo info,
    RuleTarget target,
    Replacement replacement,
    Shaping shaping,
    UrlFilter urls,
    List<RuleExample> examples,
    DoubtPolicy doubtPolicy) {

  /** A rule that is never doubted. */
  public Rule(
      RuleInfo info,
      RuleTarget target,
      Replacement replacement,
      Shaping shaping,
      UrlFilter urls,
      List<RuleExample> examples) {
    this(info, target, replacement, shaping, urls, examples, DoubtPolicy.NEVER);
  }

  /** A rule that is on everywhere, has no examples and is never doubted. */
  public Rule(RuleInfo info, RuleTarget target, Replacement replacement, Shaping shaping) {
    this(info, target, replacement, shaping, UrlFilter.EVERYWHERE, List.of());
  }

  public String id() {
    return info.id();
  }

  /** The part of speech whose forms it matches; null if it does not inflect. */
  public @Nullable WordClass inflects() {
    return target instanceof RuleTarget.Phrases phrases ? phrases.inflect() : null;
  }

  /** Whether it needs the tagger or a pattern language, which a browser lacks. */
  public boolean needsGrammar() {
    if (shaping.agrees()) {
      return true;
    }
    return target instanceof RuleTarget.Phrases phrases
        ? phrases.inflect() != null || phrases.use() != RuleTarget.Use.ANY
        : target instanceof RuleTarget.Tokens || target instanceof RuleTarget.Spans;
  }

  public Rule withUrls(UrlFilter newUrls) {
    return new Rule(info, target, replacement, shaping, newUrls, examples, doubtPolicy);
  }

  public Rule withExamples(List<RuleExample> newExamples) {
    return new Rule(info, target, replacement, shaping, urls, newExamples, doubtPolicy);
  }

  public Rule withDoubtPolicy(DoubtPolicy policy) {
    return new Rule(info, target, replacement, shaping, urls, examples, policy);
  }
}
