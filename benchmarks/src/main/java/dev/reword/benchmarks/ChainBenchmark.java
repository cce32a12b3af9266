package dev.reword.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.reword.DocumentType;
import dev.reword.Rewriter;
import dev.reword.Rules;
import dev.reword.benchmarks.measure.Corpus;
import dev.reword.benchmarks.measure.Jmh;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** A chain of regular expressions, with few and with many rules that never fire. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields in.
public class ChainBenchmark {
  private static final int LENGTH = 1_000_000;
  private static final int FIRING_RULES = 20;

  @Param("")
  public String input;

  @Param({"500", "5000"})
  public int idleRules;

  private Rewriter rewriter;
  private String text;
  private List<String> paragraphs;

  @Setup
  public void prepare() throws IOException {
    Corpus corpus = new Corpus(input);
    text = corpus.text(LENGTH);
    paragraphs = List.of(text.split("\\R\\R+"));
    String lowerText = text.toLowerCase(Locale.ROOT);
    List<String> phrases = corpus.phrases(2 * idleRules);
    // Idle rules are pairs of the text's own words, so the scan gets well into each before it
    // fails.
    Stream<String> idle = phrases.stream().filter(p -> !lowerText.contains(p)).limit(idleRules);
    Stream<String> firing = phrases.stream().filter(p -> !p.contains(" ")).limit(FIRING_RULES);
    String rule =
        "{\"pattern\": \"%s\", \"replacement\": {\"text\": \"something\"}, \"fullWord\": true}";
    rewriter =
        Rewriter.of(
            Rules.parse(
                Stream.concat(firing, idle)
                    .map(rule::formatted)
                    .collect(Collectors.joining(",", "[", "]"))));
  }

  @Benchmark
  public String whole() {
    return rewriter.apply(text, DocumentType.TEXT);
  }

  @Benchmark
  public List<String> paragraphs() {
    return paragraphs.stream()
        .map(paragraph -> rewriter.apply(paragraph, DocumentType.TEXT))
        .toList();
  }

  static void report(String input) throws RunnerException {
    Map<String, Double> seconds = Jmh.seconds(ChainBenchmark.class, input, "idleRules");
    for (String name : List.of("whole", "paragraphs")) {
      double few = requireNonNull(seconds.get(name + " 500"));
      double many = requireNonNull(seconds.get(name + " 5000"));
      System.out.printf(
          Locale.ROOT,
          "%-10s 500 idle rules: %.0f ms, 5,000: %.0f ms, %.2f times as long%n",
          name,
          few * 1000,
          many * 1000,
          many / few);
    }
  }
}
