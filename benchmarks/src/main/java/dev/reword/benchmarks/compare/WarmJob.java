package dev.reword.benchmarks.compare;

import dev.reword.DocumentType;
import dev.reword.MatchPattern;
import dev.reword.Rewriter;
import dev.reword.Rules;
import dev.reword.benchmarks.measure.Corpus;
import dev.reword.core.document.Block;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.Scope;
import dev.reword.core.match.CandidateSelection;
import dev.reword.core.match.SearchContext;
import dev.reword.core.match.SeededRandom;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.grammar.EnglishTagger;
import dev.reword.grammar.replacy.ReplacyExtensions;
import dev.reword.loading.RuleSources;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jsoup.Jsoup;

/** A job that is timed warm in a JVM. */
public enum WarmJob {
  FIND,
  PHRASES,
  AHO_CORASICK,
  FEW_RARE_PHRASES,
  MANY_RARE_PHRASES,
  IMPOSTERS,
  GROUPS,
  DICTIONARY,
  PARSE_PAGE,
  INFLECTED;

  /** The size of a text in which phrases are found, at scale 1. */
  private static final int TEXT_LENGTH = 2_000_000;

  /**
   * Sets the job up on an input that is repeated {@code scale} times. A run gives its number of
   * results.
   */
  LongSupplier prepare(BenchmarkInputs inputs, int scale) throws IOException {
    Corpus corpus = inputs.corpus();
    return switch (this) {
      case FIND -> find(inputs.read(BenchmarkInputs.NOVEL).repeat(scale));
      case PHRASES -> phrases(corpus.phrases(10_000), corpus.text(scale * TEXT_LENGTH));
      case AHO_CORASICK ->
          new AhoCorasickPeer(corpus.phrases(10_000), corpus.text(scale * TEXT_LENGTH))::count;
      case FEW_RARE_PHRASES -> phrases(pairs(corpus, 100), corpus.text(scale * TEXT_LENGTH));
      case MANY_RARE_PHRASES -> phrases(pairs(corpus, 100_000), corpus.text(scale * TEXT_LENGTH));
      case IMPOSTERS -> chain(inputs.read(BenchmarkInputs.IMPOSTERS), inputs.textNodes(), scale);
      case GROUPS -> chain(inputs.read(BenchmarkInputs.GROUPS), inputs.textNodes(), scale);
      case DICTIONARY ->
          dictionary(
              inputs.read(BenchmarkInputs.DICTIONARY),
              inputs.read(BenchmarkInputs.PAGE).repeat(scale));
      case PARSE_PAGE -> parse(inputs.read(BenchmarkInputs.PAGE).repeat(scale));
      case INFLECTED -> inflected(inputs.read(BenchmarkInputs.NOVEL).repeat(scale));
    };
  }

  private static LongSupplier find(String text) {
    MatchPattern pattern = MatchPattern.compile(ProcessRows.PATTERN);
    return () -> pattern.find(text, DocumentType.TEXT).size();
  }

  private static List<String> pairs(Corpus corpus, int count) {
    return corpus.phrases(2 * count).stream()
        .filter(phrase -> phrase.contains(" "))
        .limit(count)
        .toList();
  }

  /** The road as far as the winning matches: runs, addresses, folding, edges and selection. */
  private static LongSupplier phrases(List<String> phrases, String text) {
    RuleSources sources =
        new RuleSources(null, Map.of(), "", ReplacyExtensions.NONE, warning -> {});
    sources.addText("phrases.json", RuleTexts.phrases(phrases));
    CandidateSelection selection =
        new CandidateSelection(
            sources.finish().passes().get(0).rules(),
            JvmPlatform.INSTANCE,
            () -> EnglishTagger.INSTANCE);
    return () -> {
      SearchContext search =
          new SearchContext(IgnoreComments.NONE, text.length(), new SeededRandom(0));
      long[] found = {0};
      Scope.PROSE.forEachRun(
          Block.plain(text), run -> found[0] += selection.winners(run, search).size());
      return found[0];
    };
  }

  /** All groups are on, whatever addresses they name. */
  private static LongSupplier chain(String rules, List<String> nodes, int scale) {
    String everywhere = rules.replaceAll("\"__urls\"\\s*:\\s*\\[", "$0\"*\",");
    Rewriter rewriter =
        Rewriter.of(
            Rules.builder()
                .addText("rules.jsonc", everywhere)
                .url("https://example.org/")
                .onWarning(skippedInclude -> {})
                .build());
    List<String> all = Collections.nCopies(scale, nodes).stream().flatMap(List::stream).toList();
    return () ->
        all.stream().filter(node -> !rewriter.apply(node, DocumentType.TEXT).equals(node)).count();
  }

  private static LongSupplier dictionary(String rules, String page) {
    Rewriter rewriter =
        Rewriter.of(
            Rules.builder()
                .addText("dictionary.json", rules)
                .setting("from", "men")
                .setting("to", "women")
                .build());
    long changes = rewriter.check(page, DocumentType.HTML).size();
    return () -> rewriter.apply(page, DocumentType.HTML).equals(page) ? 0 : changes;
  }

  private static LongSupplier parse(String page) {
    return () -> Jsoup.parse(page).childNodeSize();
  }

  private static LongSupplier inflected(String text) {
    Rewriter rewriter = Rewriter.of(Rules.parse(RuleTexts.nativeRules(List.of(), Corpus.VERBS)));
    return () -> rewriter.check(text, DocumentType.TEXT).size();
  }
}
