package dev.reword.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.reword.DocumentType;
import dev.reword.Rewriter;
import dev.reword.Rules;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** 10,000 phrases over plain text, through the public API, at two sizes. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields in.
public class PhraseBenchmark {
  private static final int PHRASES = 10_000;

  @Param("")
  public String input;

  @Param({"2", "20"})
  public int megabytes;

  private Rewriter rewriter;
  private String text;

  @Setup
  public void prepare() throws IOException {
    Corpus corpus = new Corpus(input);
    text = corpus.text(megabytes * 1_000_000);
    rewriter = rewriterFor(corpus);
  }

  @Benchmark
  public String apply() {
    return rewriter.apply(text, DocumentType.TEXT);
  }

  static void report(String input) throws IOException, RunnerException {
    Corpus corpus = new Corpus(input);
    int changes = rewriterFor(corpus).check(corpus.text(2_000_000), DocumentType.TEXT).size() / 2;
    Map<String, Double> seconds = Jmh.seconds(PhraseBenchmark.class, input, "megabytes");
    double small = requireNonNull(seconds.get("apply 2"));
    double large = requireNonNull(seconds.get("apply 20"));
    System.out.printf(Locale.ROOT, "%,d phrases, %,d changes in each MB%n", PHRASES, changes);
    System.out.printf(Locale.ROOT, " 2 MB: %.0f MB/s%n20 MB: %.0f MB/s%n", 2 / small, 20 / large);
    System.out.printf(Locale.ROOT, "ten times the input takes %.1f times as long%n", large / small);
  }

  private static Rewriter rewriterFor(Corpus corpus) {
    StringJoiner rules = new StringJoiner(",", "{\"rules\": [", "]}");
    for (String phrase : corpus.phrases(PHRASES)) {
      rules.add(
          "{\"find\": \"%s\", \"replace\": \"%s\"}"
              .formatted(phrase, new StringBuilder(phrase).reverse()));
    }
    return Rewriter.of(Rules.parse(rules.toString()));
  }
}
