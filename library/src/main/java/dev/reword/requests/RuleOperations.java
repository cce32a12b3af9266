package dev.reword.requests;

import dev.reword.core.document.Block;
import dev.reword.core.engine.PatternSearch;
import dev.reword.core.engine.RewriteResult;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.rule.Doubt;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.core.text.TextEdit;
import dev.reword.formats.nativerules.NativeFormat;
import dev.reword.formats.tree.Json;
import dev.reword.formats.tree.Node;
import dev.reword.formats.tree.NodeValues;
import dev.reword.formats.tree.TreeReader;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import dev.reword.grammar.replacy.Replacy;
import dev.reword.report.JsonResults;
import dev.reword.report.TaggedParagraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The operations that run rules and patterns. */
record RuleOperations(RuleCache cache) {
  private static final String RULE_KEYS = "text type rules rulesName rulesFormat url seed settings";

  Json apply(String body) {
    JsonRequest request = JsonRequest.of(body, RULE_KEYS);
    RuleCache.Entry rules = rules(request);
    RewriteResult result =
        rules
            .engine
            .forFile(request.format().sampleFileName())
            .rewrite(request.text(), request.reader(), request.seed());
    return rewritten(request, result).and("held", result.held()).and("warnings", rules.warnings);
  }

  static Json rewritten(JsonRequest request, RewriteResult result) {
    String text = request.text();
    List<Json> changes =
        result.edits().stream()
            .map(
                edit ->
                    JsonResults.edit(edit, 0)
                        .and("original", text.substring(edit.start(), edit.end())))
            .toList();
    return Json.of("text", request.byteOrderMark() + TextEdit.splice(text, result.edits()))
        .and("changes", changes)
        .and("declined", result.declined());
  }

  Json check(String body) {
    JsonRequest request = JsonRequest.of(body, RULE_KEYS);
    RuleCache.Entry rules = rules(request);
    List<Json> findings = new ArrayList<>();
    for (SourceFinding finding : rules.check(request.text(), request.format(), request.seed())) {
      List<List<Json>> fixes =
          finding.fixes().stream()
              .map(fix -> fix.stream().map(edit -> JsonResults.edit(edit, 0)).toList())
              .toList();
      Json json = JsonResults.finding(new Json(), finding, 0).and("fixes", fixes);
      Doubt doubt = finding.doubt();
      if (doubt != null) {
        json.and("doubtReason", doubt.explanation()).and("held", finding.held());
      }
      findings.add(json);
    }
    return Json.of("findings", findings).and("warnings", rules.warnings);
  }

  Json find(String body) {
    JsonRequest request = JsonRequest.of(body, "text type pattern tags");
    PatternSearch searcher =
        new PatternSearch(
            language(request).compile(request.fields().required("pattern", Node::text)));
    Lines lines = new Lines(request.text());
    return Json.of(
        "matches",
        searcher.find(request.text(), request.reader()).stream()
            .map(match -> JsonResults.match(new Json(), match, lines, 0))
            .toList());
  }

  Json tag(String body) {
    JsonRequest request = JsonRequest.of(body, "text type tags parse");
    MatchSyntax language = language(request);
    boolean parses = request.fields().optional("parse", Node::flag, false);
    List<Json> terms = new ArrayList<>();
    List<Json> tokens = new ArrayList<>();
    TaggedParagraph.forEach(
        request.reader().read(request.text()),
        language,
        parses,
        paragraph -> {
          Block block = paragraph.block();
          paragraph.sentences().stream()
              .flatMap(List::stream)
              .filter(paragraph::isProse)
              .forEach(term -> terms.add(termOf(block, term)));
          paragraph.tokens().forEach(token -> tokens.add(tokenOf(block, token)));
        });
    return parses ? Json.of("terms", terms).and("tokens", tokens) : Json.of("terms", terms);
  }

  private static Json termOf(Block block, MatchSyntax.TermDescription term) {
    return placed(block, term.span(), term.word(), term.penn(), term.lemma())
        .and("tags", term.tags());
  }

  private static Json tokenOf(Block block, Replacy.TokenDescription token) {
    return placed(block, token.span(), token.word(), token.penn(), token.lemma())
        .and("pos", token.pos())
        .and("dep", token.dep())
        .and("head", token.head())
        .and("entity", token.entity());
  }

  private static Json placed(Block block, Span span, String word, String penn, String lemma) {
    return Json.of("start", block.map().sourceStart(span.start()))
        .and("end", block.map().sourceEnd(span.end()))
        .and("text", word)
        .and("penn", penn)
        .and("lemma", lemma);
  }

  private RuleCache.Entry rules(JsonRequest request) {
    String name = Objects.toString(request.optional("rulesName"), "rules");
    return cache.get(
        new RuleCache.Key(
            request.optional("rules"),
            name,
            request.optional("rulesFormat"),
            request.optional("url"),
            request.settings()));
  }

  /** Custom tags come as a map, or as the YAML or JSON text of one. */
  private MatchSyntax language(JsonRequest request) {
    String tags = request.optional("tags");
    String rules =
        tags == null || tags.isBlank()
            ? null
            : Json.of("tags", NodeValues.of(TreeReader.read("tags", tags))).toString();
    return cache.get(
            new RuleCache.Key(
                rules, "tags", rules == null ? null : NativeFormat.NAME, null, Map.of()))
        .language;
  }
}
