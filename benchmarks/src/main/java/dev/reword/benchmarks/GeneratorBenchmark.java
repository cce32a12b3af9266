package dev.reword.benchmarks;

import dev.reword.Generator;
import dev.reword.Lexicon;
import dev.reword.benchmarks.measure.Jmh;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.RunnerException;

/** A million sentences in a 64 MB heap. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields in.
public class GeneratorBenchmark {
  private static final int SENTENCES = 1_000_000;

  @Param("")
  public String input;

  @Param({"none", "status-report"})
  public String lexicon;

  @Benchmark
  public void million(Blackhole sink) {
    Generator.Builder builder = Generator.builder().seed(1).onWarning(sink::consume);
    (lexicon.equals("none") ? builder : builder.lexicon(Lexicon.builtIn(lexicon)).transform())
        .build()
        .sentences(SENTENCES, sink::consume);
  }

  static void report() throws RunnerException {
    Jmh.seconds(GeneratorBenchmark.class, "", "lexicon", "-Xmx64m")
        .forEach(
            (name, seconds) ->
                System.out.printf(
                    Locale.ROOT, "%s: %,.0f sentences a second%n", name, SENTENCES / seconds));
  }
}
