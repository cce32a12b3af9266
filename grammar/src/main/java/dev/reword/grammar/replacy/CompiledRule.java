package dev.reword.grammar.replacy;

import dev.reword.core.document.Run;
import dev.reword.core.pattern.ParagraphMemo;
import dev.reword.core.pattern.SpanPattern;
import dev.reword.core.rule.Place;
import dev.reword.core.text.Sorted;
import dev.reword.core.text.Span;
import dev.reword.formats.tree.Values;
import dev.reword.grammar.analysis.AnalysedParagraph;
import java.util.List;
import java.util.stream.Collectors;

/** A replaCy rule, ready to run. Immutable and safe to share. */
final class CompiledRule implements SpanPattern {
  final List<ElementPattern> patterns;
  final List<Hooks.Test> hooks;
  final Suggester suggester;
  final Place place;
  private final boolean seesSpaces;

  CompiledRule(
      List<ElementPattern> patterns, List<Hooks.Test> hooks, Suggester suggester, Place place) {
    this.patterns = patterns;
    this.hooks = hooks;
    this.suggester = suggester;
    this.place = place;
    this.seesSpaces =
        patterns.stream()
            .flatMap(pattern -> pattern.elements.stream())
            .anyMatch(element -> element.takesSpace);
  }

  @Override
  public String source() {
    return patterns.stream()
        .map(
            pattern ->
                pattern.elements.stream()
                    .map(element -> Values.ofMapping(element.source).toString())
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" or "));
  }

  @Override
  public Scanner scan(Run run, ParagraphMemo memo) {
    Passage passage =
        memo.get(
            Passage.class,
            () -> new Passage(run.text(), run.paragraph(), AnalysedParagraph.of(run, memo)));
    List<PassageToken> row = seesSpaces ? passage.withSpaces() : passage.tokens;
    int first = Sorted.firstAtLeast(row, PassageToken::start, run.start());
    int end = Sorted.firstAtLeast(row, PassageToken::end, run.end() + 1);
    return new RuleScanner(this, row, new Span(first, Math.max(first, end)));
  }
}
