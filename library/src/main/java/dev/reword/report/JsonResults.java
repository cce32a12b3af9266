package dev.reword.report;

import dev.reword.core.engine.PatternSearch;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.rule.Doubt;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.formats.tree.Json;
import dev.reword.generator.GeneratorSetup;
import dev.reword.generator.reading.LexiconProblem;
import dev.reword.generator.reading.LexiconReader;
import dev.reword.spi.GeneratedSentence;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The JSON of results, which the command line and the server share. */
public final class JsonResults {
  private JsonResults() {}

  /** Adds the fields of a finding in a piece of text that starts at {@code origin}. */
  public static Json finding(Json json, SourceFinding finding, long origin) {
    json.and("line", finding.line())
        .and("column", finding.column())
        .and("start", origin + finding.start())
        .and("end", origin + finding.end())
        .and("rule", finding.rule().id())
        .and("severity", Text.lower(finding.rule().severity().name()))
        .and("message", finding.message())
        .and("text", finding.text())
        .and("suggestions", finding.suggestions())
        .and("edits", finding.edits().stream().map(edit -> edit(edit, origin)).toList())
        .and("properties", finding.rule().properties());
    Doubt doubt = finding.doubt();
    return doubt == null ? json : json.and("doubt", doubt.id());
  }

  public static Json edit(TextEdit edit, long origin) {
    return Json.of("start", origin + edit.start())
        .and("end", origin + edit.end())
        .and("text", edit.text());
  }

  /** Adds the fields of a match. */
  public static Json match(Json json, PatternSearch.Occurrence match, Lines lines, long origin) {
    return json.and("line", lines.lineAt(match.start()))
        .and("column", lines.columnAt(match.start()))
        .and("start", origin + match.start())
        .and("end", origin + match.end())
        .and("text", match.text())
        .and("groups", match.groups());
  }

  public static Json sentence(GeneratedSentence sentence, GeneratorSetup setup, long seed) {
    return Json.of("text", sentence.text())
        .and("type", sentence.type())
        .and("pattern", sentence.pattern())
        .and("paragraph", sentence.paragraph())
        .and(
            "tokens",
            sentence.tokens().stream()
                .map(
                    word ->
                        Json.of("value", word.value())
                            .and("lemma", word.lemma())
                            .and("pos", word.pos())
                            .and("termSet", word.termSet()))
                .toList())
        .and("retryCount", sentence.retryCount())
        .and("constraints", checks(sentence.constraints()))
        .and("invariants", checks(sentence.invariants()))
        .and("correlations", sentence.correlations())
        .and("relations", sentence.relations())
        .and(
            "meta",
            Json.of("seed", seed)
                .and("archetype", setup.archetype)
                .and("lexiconId", setup.lexicon.id())
                .and("lexiconVersion", setup.lexicon.version())
                .and("language", setup.lexicon.language())
                .and("transformsApplied", setup.pipeline.ids()));
  }

  public static Json validation(LexiconReader.Result result) {
    Map<Boolean, List<Json>> byError =
        result.problems().stream()
            .collect(
                Collectors.partitioningBy(
                    problem -> problem.level() == LexiconProblem.Level.ERROR,
                    Collectors.mapping(
                        problem ->
                            Json.of("path", problem.path())
                                .and("message", problem.message())
                                .and("severity", problem.severity()),
                        Collectors.toList())));
    return Json.of("valid", result.isValid())
        .and("errors", byError.get(true))
        .and("warnings", byError.get(false));
  }

  private static List<Json> checks(List<GeneratedSentence.Check> checks) {
    return checks.stream()
        .map(check -> Json.of("id", check.id()).and("passed", check.passed()))
        .toList();
  }
}
