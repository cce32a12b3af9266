package dev.reword.grammar.replacy;

import dev.reword.core.english.DependencyArc;
import dev.reword.core.pattern.SpanPattern;
import dev.reword.core.text.Span;
import dev.reword.formats.reading.ProblemCollector;
import dev.reword.formats.reading.ReplacyCompiler;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import dev.reword.grammar.analysis.AnalysedParagraph;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Compiles replaCy rules. Immutable. */
public record Replacy(ReplacyExtensions extensions) implements ReplacyCompiler {
  /**
   * A token, as {@code reword tag --parse} shows it.
   *
   * @param head the word that it depends on; empty if there is none
   */
  public record TokenDescription(
      Span span,
      String word,
      String penn,
      String pos,
      String lemma,
      String dep,
      String head,
      String entity) {}

  @Override
  public SpanPattern compile(Fields rule, Options options, Consumer<String> warnings) {
    List<ElementPattern> patterns = rule.required("patterns", this::patterns);
    patterns.stream()
        .flatMap(pattern -> pattern.elements.stream())
        .flatMap(element -> element.wantedPhrases().stream())
        .forEach(
            phrase ->
                warnings.accept(
                    "\""
                        + phrase
                        + "\" never matches, since a token holds no space; write one element for each word"));
    HookReader reader = new HookReader(extensions, warnings);
    List<HookReader.Test> hooks =
        rule.optional(
            "match_hook",
            node ->
                ProblemCollector.readEach(
                    node.oneOrMore(), "hook", hook -> List.of(reader.read(hook))),
            List.of());
    return new CompiledRule(
        patterns, hooks, new Suggester(rule, patterns, options, warnings), rule.mapping().place());
  }

  @Override
  public Map<String, Object> propertyDefaults() {
    return extensions.propertyDefaults();
  }

  /** The tokens of a paragraph, parsed. */
  public static List<TokenDescription> describe(String text, Span span) {
    List<ParagraphToken> tokens =
        new TokenParagraph(text, span, AnalysedParagraph.of(text, span)).tokens;
    return tokens.stream()
        .map(
            token ->
                new TokenDescription(
                    new Span(token.start(), token.end()),
                    token.text(),
                    token.tag(),
                    token.pos(),
                    token.lemma(),
                    token.dep(),
                    token.head() == DependencyArc.NO_HEAD ? "" : tokens.get(token.head()).text(),
                    token.entityType()))
        .toList();
  }

  private List<ElementPattern> patterns(Node node) {
    boolean flat = node.list().isEmpty() || node.list().get(0) instanceof Node.Mapping;
    return flat
        ? List.of(new ElementPattern(node, extensions))
        : ProblemCollector.readEach(
            node.list(), "pattern", pattern -> List.of(new ElementPattern(pattern, extensions)));
  }
}
