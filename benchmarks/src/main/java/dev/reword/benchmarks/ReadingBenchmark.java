package dev.reword.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.reword.benchmarks.measure.Corpus;
import dev.reword.benchmarks.measure.Jmh;
import dev.reword.benchmarks.measure.MarkedUpPages;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.Engine;
import dev.reword.documents.DocumentFormat;
import dev.reword.grammar.engine.Engines;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** The same pages in each markup language: only read, and rewritten under 1,000 rules. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields in.
public class ReadingBenchmark {
  @Param("")
  public String input;

  @Param({"MARKDOWN", "MDX", "RST", "ASCIIDOC"})
  public DocumentFormat type;

  private List<String> pages;
  private DocumentReader reader;
  private Engine engine;

  @Setup
  public void prepare() throws IOException {
    Corpus corpus = new Corpus(input);
    engine = Engines.compile(corpus.phraseRules(1000).finish());
    pages = MarkedUpPages.of(corpus, type);
    reader = type.reader();
  }

  @Benchmark
  public int read() {
    return pages.stream().mapToInt(page -> reader.read(page).blocks().size()).sum();
  }

  @Benchmark
  public int apply() {
    return pages.stream().mapToInt(page -> engine.apply(page, reader, 0).length()).sum();
  }

  static void report(String input) throws RunnerException, IOException {
    Map<String, Double> seconds = Jmh.seconds(ReadingBenchmark.class, input, "type");
    Corpus corpus = new Corpus(input);
    System.out.println(
        """
        | Type | Read, MB/s | Times Markdown's | Apply, MB/s | Times Markdown's |
        | --- | --: | --: | --: | --: |\
        """);
    for (DocumentFormat type : MarkedUpPages.TYPES) {
      StringBuilder row = new StringBuilder("| " + type.name().toLowerCase(Locale.ROOT) + " |");
      for (String method : List.of("read", "apply")) {
        double speed = megabytesPerSecond(seconds, method, corpus, type);
        double markdown = megabytesPerSecond(seconds, method, corpus, DocumentFormat.MARKDOWN);
        row.append(String.format(Locale.ROOT, " %.1f | %.2f |", speed, speed / markdown));
      }
      System.out.println(row);
    }
  }

  private static double megabytesPerSecond(
      Map<String, Double> seconds, String method, Corpus corpus, DocumentFormat type) {
    int bytes = String.join("", MarkedUpPages.of(corpus, type)).getBytes(UTF_8).length;
    return bytes / 1e6 / requireNonNull(seconds.get(method + " " + type));
  }
}
