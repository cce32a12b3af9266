package dev.reword.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.reword.DocumentType;
import dev.reword.MatchPattern;
import dev.reword.PatternMatch;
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

/** Patterns with very many ways to fail, on one very long sentence. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields in.
public class PatternBenchmark {
  private static final MatchPattern STARS = MatchPattern.compile(".* .* .* .* x");
  private static final MatchPattern NESTED = MatchPattern.compile("((.? .?)? (.? .?)?)* . x");

  @Param("")
  public String input;

  @Param({"1000", "10000"})
  public int words;

  private String sentence;

  @Setup
  public void prepare() throws IOException {
    // The "x" in front gets the sentence past the test for required words. No later start matches.
    sentence =
        Stream.of(new Corpus(input).text(20 * words).split("[^A-Za-z]+"))
            .filter(word -> word.length() > 1)
            .limit(words)
            .collect(Collectors.joining(" ", "x ", "."));
  }

  @Benchmark
  public List<PatternMatch> stars() {
    return STARS.find(sentence, DocumentType.TEXT);
  }

  @Benchmark
  public List<PatternMatch> nested() {
    return NESTED.find(sentence, DocumentType.TEXT);
  }

  static void report(String input) throws RunnerException {
    Map<String, Double> seconds = Jmh.seconds(PatternBenchmark.class, input, "words");
    for (String name : List.of("stars", "nested")) {
      double shorter = requireNonNull(seconds.get(name + " 1000"));
      double longer = requireNonNull(seconds.get(name + " 10000"));
      System.out.printf(
          Locale.ROOT,
          "%-6s 1,000 words: %.1f ms, 10,000: %.1f ms, %.1f times as long%n",
          name,
          shorter * 1000,
          longer * 1000,
          longer / shorter);
    }
  }
}
