package dev.reword.benchmarks;

import dev.reword.DocumentType;
import dev.reword.Rewriter;
import dev.reword.Rules;
import dev.reword.benchmarks.measure.Corpus;
import dev.reword.benchmarks.measure.Peers;
import dev.reword.benchmarks.measure.ScratchFolders;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * The Spark job on one core beside a loop over the library, both as processes that read, rewrite
 * and write lines of text. Two sizes tell the cost of starting from that of each megabyte.
 */
public final class SparkBenchmark {
  private static final int SMALL_MB = 20;
  private static final int LARGE_MB = 220;
  private static final int ROUNDS = 3;

  private record Cost(double start, double eachMegabyte) {
    static Cost of(double small, double large) {
      double slope = (large - small) / (LARGE_MB - SMALL_MB);
      return new Cost(small - slope * SMALL_MB, slope);
    }

    static Cost median(List<Cost> costs) {
      return costs.stream()
          .sorted(Comparator.comparingDouble(Cost::eachMegabyte))
          .toList()
          .get(costs.size() / 2);
    }
  }

  private SparkBenchmark() {}

  /** The plain loop: takes the rules, the input and the output. */
  public static void main(String[] args) throws IOException {
    Rewriter rewriter = Rewriter.of(Rules.builder().add(args[0]).build());
    try (BufferedReader in = Files.newBufferedReader(Path.of(args[1]));
        Writer out = Files.newBufferedWriter(Path.of(args[2]))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        out.write(rewriter.apply(line, DocumentType.TEXT) + "\n");
      }
    }
  }

  static void report(String input) throws IOException, InterruptedException {
    Path folder = ScratchFolders.create();
    Corpus corpus = new Corpus(input);
    for (int size : List.of(SMALL_MB, LARGE_MB)) {
      String paragraphs = corpus.text(size * 1_000_000).replaceAll("(?<=\\S)\r?\n(?=\\S)", " ");
      Files.write(
          folder.resolve(size + ".txt"), paragraphs.lines().filter(p -> !p.isBlank()).toList());
    }
    System.out.println("| Rules | Library | Spark | Time for each MB | Spark's start |");
    System.out.println("| --- | --: | --: | --: | --: |");
    for (String rules : List.of("pack:american", "pack:plain-english")) {
      List<Cost> loops = new ArrayList<>();
      List<Cost> jobs = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        loops.add(Cost.of(loop(rules, folder, SMALL_MB), loop(rules, folder, LARGE_MB)));
        jobs.add(Cost.of(job(rules, folder, SMALL_MB), job(rules, folder, LARGE_MB)));
      }
      Cost plain = Cost.median(loops);
      Cost spark = Cost.median(jobs);
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %.1f MB/s | %.1f MB/s | %.2f× | %.0f s |%n",
          rules,
          1 / plain.eachMegabyte,
          1 / spark.eachMegabyte,
          spark.eachMegabyte / plain.eachMegabyte,
          spark.start);
    }
    ScratchFolders.delete(folder);
  }

  private static double loop(String rules, Path folder, int size)
      throws IOException, InterruptedException {
    return seconds(
        folder,
        Peers.JAVA,
        "-cp",
        System.getProperty("java.class.path"),
        SparkBenchmark.class.getName(),
        rules,
        size + ".txt",
        "looped");
  }

  private static double job(String rules, Path folder, int size)
      throws IOException, InterruptedException {
    ScratchFolders.delete(folder.resolve("out"));
    return seconds(
        folder,
        "spark-submit",
        "--master=local[1]",
        "--conf=spark.ui.enabled=false",
        "--conf=spark.driver.host=127.0.0.1",
        Peers.ROOT.resolve("spark/target/reword-spark.jar").toString(),
        "apply",
        size + ".txt",
        "out",
        "--rules=" + rules);
  }

  private static double seconds(Path folder, String... command)
      throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    ProcessBuilder process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    long start = System.nanoTime();
    if (process.start().waitFor() != 0) {
      throw new IOException(command[0] + " failed:\n" + Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
