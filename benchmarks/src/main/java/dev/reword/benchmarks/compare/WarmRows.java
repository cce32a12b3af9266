package dev.reword.benchmarks.compare;

import dev.reword.benchmarks.measure.Corpus;
import dev.reword.benchmarks.measure.Peers;
import dev.reword.benchmarks.measure.Timing;
import dev.reword.formats.tree.Json;
import java.io.IOException;
import org.openjdk.jmh.runner.RunnerException;

/** The rows that time one warm thread. */
final class WarmRows {
  private final Material material;

  WarmRows(Material material) {
    this.material = material;
  }

  Row find() throws IOException, InterruptedException, RunnerException {
    Timing peer =
        Peers.time("compromise.js", ProcessRows.PATTERN, material.path(Material.NOVEL), "3");
    return row("`find`, the novel, warm", "compromise", Row.Goal.faster(15), WarmJob.FIND, peer);
  }

  Row phrases() throws IOException, RunnerException {
    return largeRow(
        "10,000 phrases, 20 MB, warm",
        "hankcs Aho-Corasick",
        Row.Goal.faster(1.2),
        WarmJob.PHRASES,
        WarmJob.AHO_CORASICK);
  }

  Row manyPhrases() throws IOException, RunnerException {
    return largeRow(
        "100,000 rare phrases, 20 MB, warm",
        "Reword, 100 phrases",
        Row.Goal.within(2),
        WarmJob.MANY_RARE_PHRASES,
        WarmJob.FEW_RARE_PHRASES);
  }

  Row chain(String format, String rules, WarmJob job)
      throws IOException, InterruptedException, RunnerException {
    String nodes = material.write("nodes.json", Json.of("nodes", material.textNodes()).toString());
    Timing peer = Peers.time("replace.js", material.path(rules), nodes);
    return row(
        format + ", the page's text nodes, warm",
        "Node, rule by rule",
        Row.Goal.faster(10),
        job,
        peer);
  }

  Row dictionary() throws IOException, RunnerException {
    Timing peer = WarmBenchmark.time(WarmJob.PARSE_PAGE, material, 1);
    return row(
        "A dictionary, the page, warm",
        "jsoup, only parsing",
        Row.Goal.within(2.5),
        WarmJob.DICTIONARY,
        peer);
  }

  Row inflected() throws IOException, InterruptedException, RunnerException {
    Timing peer =
        Peers.timeJava(
            "LanguageToolPeer.java", material.path(Material.NOVEL), String.join(",", Corpus.VERBS));
    return row(
        "50 inflected rules, the novel, warm",
        "LanguageTool",
        Row.Goal.faster(20),
        WarmJob.INFLECTED,
        peer);
  }

  private Row row(String name, String peer, Row.Goal goal, WarmJob job, Timing theirs)
      throws IOException, RunnerException {
    Timing ours = WarmBenchmark.time(job, material, 1);
    return new Row(
        name, peer, goal, ours, theirs, ours, WarmBenchmark.time(job, material, 10), Double.NaN);
  }

  /** A row whose own input is the larger of the two. */
  private Row largeRow(String name, String peer, Row.Goal goal, WarmJob job, WarmJob other)
      throws IOException, RunnerException {
    Timing ours = WarmBenchmark.time(job, material, 10);
    Timing theirs = WarmBenchmark.time(other, material, 10);
    return new Row(
        name, peer, goal, ours, theirs, WarmBenchmark.time(job, material, 1), ours, Double.NaN);
  }
}
