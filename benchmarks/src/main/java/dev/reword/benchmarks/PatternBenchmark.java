package dev.reword.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.reword.DocumentType;
import dev.reword.MatchPattern;
import dev.reword.PatternMatch;
import dev.reword.benchmarks.measure.Corpus;
import dev.reword.benchmarks.measure.Jmh;
import dev.reword.benchmarks.measure.Peers;
import dev.reword.benchmarks.measure.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  private static final String STARS_SOURCE = ".* .* .* .* x";
  private static final String NESTED_SOURCE = "((.? .?)? (.? .?)?)* . x";
  private static final MatchPattern STARS = MatchPattern.compile(STARS_SOURCE);
  private static final MatchPattern NESTED = MatchPattern.compile(NESTED_SOURCE);

  @Param("")
  public String input;

  @Param({"1000", "10000"})
  public int words;

  private String sentence;

  @Setup
  public void prepare() throws IOException {
    sentence = sentence(input, words);
  }

  private static String sentence(String input, int words) throws IOException {
    // The "x" in front gets the sentence past the test for required words. No later start matches.
    return Stream.of(new Corpus(input).text(20 * words).split("[^A-Za-z]+"))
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

  static void report(String input) throws IOException, InterruptedException, RunnerException {
    Map<String, Double> seconds = Jmh.seconds(PatternBenchmark.class, input, "words");
    for (String name : List.of("stars", "nested")) {
      double shorter = requireNonNull(seconds.get(name + " 1000"));
      double longer = requireNonNull(seconds.get(name + " 10000"));
      Path file =
          Files.writeString(Files.createTempFile("sentence", ".txt"), sentence(input, 10_000));
      Timing peer =
          Peers.time(
              "compromise.js",
              name.equals("stars") ? STARS_SOURCE : NESTED_SOURCE,
              file.toString(),
              "3");
      Files.delete(file);
      System.out.printf(
          Locale.ROOT,
          "%-6s 1,000 words: %.1f ms, 10,000: %.1f ms, %.1f times as long; compromise: %.0f ms%n",
          name,
          shorter * 1000,
          longer * 1000,
          longer / shorter,
          peer.seconds() * 1000);
    }
  }
}
