package dev.reword.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.reword.benchmarks.measure.Corpus;
import dev.reword.benchmarks.measure.Jmh;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.IncrementalChecker;
import dev.reword.core.engine.SourceFinding;
import dev.reword.documents.DocumentFormat;
import dev.reword.grammar.engine.Engines;
import dev.reword.loading.RuleSources;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/**
 * A 100 KB Markdown document under 1,000 rules, 50 of them inflected: checked anew, and after an
 * edit.
 */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields in.
public class RecheckBenchmark {
  @Param("")
  public String input;

  @Param("100000")
  public int length;

  private Engine engine;
  private IncrementalChecker checker;
  private String text;
  private int edits;

  @Setup
  public void prepare() throws IOException {
    Corpus corpus = new Corpus(input);
    RuleSources sources = corpus.phraseRules(950);
    Corpus.VERBS.forEach(
        verb -> sources.addRule(verb, Map.of("find", verb, "replace", "alter", "inflect", "verb")));
    engine = Engines.compile(sources.finish());
    checker = new IncrementalChecker(engine);
    text = corpus.text(length);
  }

  @Benchmark
  public List<SourceFinding> first() {
    return new IncrementalChecker(engine).check(text, DocumentFormat.MARKDOWN.reader(), 0);
  }

  @Benchmark
  public List<SourceFinding> again() {
    String edited =
        text.substring(0, length / 2) + " " + edits++ + " " + text.substring(length / 2);
    return checker.check(edited, DocumentFormat.MARKDOWN.reader(), 0);
  }

  static void report(String input) throws RunnerException {
    Map<String, Double> seconds = Jmh.seconds(RecheckBenchmark.class, input, "length");
    double first = requireNonNull(seconds.get("first 100000"));
    double again = requireNonNull(seconds.get("again 100000"));
    System.out.printf(
        Locale.ROOT,
        "first check: %.1f ms, after an edit: %.1f ms, %.2f of the time%n",
        first * 1000,
        again * 1000,
        again / first);
  }
}
