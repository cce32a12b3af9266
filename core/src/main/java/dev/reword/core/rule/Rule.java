package dev.reword.core.rule;

import java.util.List;

/**
 * One rule, whatever format it came from.
 *
 * @param label how findings and messages speak of the rule
 * @param target what it matches
 * @param replacement what it suggests
 * @param shaping how a suggestion is fitted to the text
 * @param urls the page addresses at which it is on
 */
public record Rule(
    Label label,
    Target target,
    Replacement replacement,
    Shaping shaping,
    UrlFilter urls,
    List<Example> examples) {

  /** A rule that is on everywhere and has no examples. */
  public Rule(Label label, Target target, Replacement replacement, Shaping shaping) {
    this(label, target, replacement, shaping, UrlFilter.EVERYWHERE, List.of());
  }

  public String id() {
    return label.id();
  }

  /** Whether it needs the tagger or a pattern language, which a browser lacks. */
  public boolean needsGrammar() {
    if (shaping.agrees()) {
      return true;
    }
    return target instanceof Target.Phrases phrases
        ? phrases.inflect() != null || phrases.use() != Target.Use.ANY
        : target instanceof Target.Tokens || target instanceof Target.Spans;
  }

  public Rule withUrls(UrlFilter newUrls) {
    return new Rule(label, target, replacement, shaping, newUrls, examples);
  }

  public Rule withExamples(List<Example> newExamples) {
    return new Rule(label, target, replacement, shaping, urls, newExamples);
  }
}
