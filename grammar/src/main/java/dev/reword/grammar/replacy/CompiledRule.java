package dev.reword.grammar.replacy;

import dev.reword.core.document.Run;
import dev.reword.core.pattern.ParagraphCache;
import dev.reword.core.pattern.SpanPattern;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Span;
import dev.reword.formats.tree.NodeValues;
import dev.reword.grammar.analysis.AnalysedParagraph;
import java.util.List;
import java.util.stream.Collectors;

/** A replaCy rule, ready to run. Immutable and safe to share. */
final class CompiledRule implements SpanPattern {
  final List<ElementPattern> patterns;
  final List<HookReader.Test> hooks;
  final Suggester suggester;
  final FilePosition place;
  private final boolean seesSpaces;

  CompiledRule(
      List<ElementPattern> patterns,
      List<HookReader.Test> hooks,
      Suggester suggester,
      FilePosition place) {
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
                    .map(element -> NodeValues.ofMapping(element.source).toString())
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" or "));
  }

  @Override
  public Scanner scan(Run run, ParagraphCache memo) {
    TokenParagraph paragraph =
        memo.get(
            TokenParagraph.class,
            () -> new TokenParagraph(run.text(), run.paragraph(), AnalysedParagraph.of(run, memo)));
    List<ParagraphToken> row = seesSpaces ? paragraph.withSpaces() : paragraph.tokens;
    int first = BinarySearch.firstAtLeast(row, ParagraphToken::start, run.start());
    int end = BinarySearch.firstAtLeast(row, ParagraphToken::end, run.end() + 1);
    return new RuleScanner(this, row, new Span(first, Math.max(first, end)));
  }
}
