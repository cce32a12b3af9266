package dev.reword.core.rule;

import dev.reword.core.document.ToolComment;
import dev.reword.core.english.WordClass;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One rule, whatever format it came from.
 *
 * @param info how findings and messages speak of the rule
 * @param target what it matches
 * @param replacement what it suggests
 * @param shaping how a suggestion is fitted to the text
 * @param urls the page addresses at which it is on
 * @param obeyedComments the comments for other tools that switch it off, beside Reword's own
 */
public record Rule(
    RuleInfo info,
    RuleTarget target,
    Replacement replacement,
    Shaping shaping,
    UrlFilter urls,
    List<RuleExample> examples,
    DoubtPolicy doubtPolicy,
    Set<ToolComment> obeyedComments) {

  /** A rule that obeys only Reword's own comments. */
  public Rule(
      RuleInfo info,
      RuleTarget target,
      Replacement replacement,
      Shaping shaping,
      UrlFilter urls,
      List<RuleExample> examples,
      DoubtPolicy doubtPolicy) {
    this(info, target, replacement, shaping, urls, examples, doubtPolicy, Set.of());
  }

  /** A rule that is doubted only for links to headings. */
  public Rule(
      RuleInfo info,
      RuleTarget target,
      Replacement replacement,
      Shaping shaping,
      UrlFilter urls,
      List<RuleExample> examples) {
    this(info, target, replacement, shaping, urls, examples, DoubtPolicy.NEVER);
  }

  /** A rule that is on everywhere, has no examples and is doubted only for links to headings. */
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

  /** Whether it needs the tagger or a pattern language. */
  public boolean needsGrammar() {
    if (shaping.agrees()
        || (target instanceof RuleTarget.Units units && units.pattern().needsGrammar())) {
      return true;
    }
    return target instanceof RuleTarget.Phrases phrases
        ? phrases.inflect() != null || phrases.use() != RuleTarget.Use.ANY
        : target instanceof RuleTarget.Tokens || target instanceof RuleTarget.Spans;
  }

  public Rule withUrls(UrlFilter newUrls) {
    return new Rule(
        info, target, replacement, shaping, newUrls, examples, doubtPolicy, obeyedComments);
  }

  public Rule withExamples(List<RuleExample> newExamples) {
    return new Rule(
        info, target, replacement, shaping, urls, newExamples, doubtPolicy, obeyedComments);
  }

  public Rule withDoubtPolicy(DoubtPolicy policy) {
    return new Rule(info, target, replacement, shaping, urls, examples, policy, obeyedComments);
  }

  public Rule obeying(Set<ToolComment> comments) {
    return new Rule(info, target, replacement, shaping, urls, examples, doubtPolicy, comments);
  }
}
