package dev.reword.benchmarks.compare;

import dev.reword.benchmarks.compare.ComparisonRow.PeerWork;
import dev.reword.benchmarks.measure.Corpus;
import dev.reword.benchmarks.measure.Peers;
import dev.reword.benchmarks.measure.Timing;
import dev.reword.formats.tree.Json;
import java.io.IOException;
import org.openjdk.jmh.runner.RunnerException;

/** The rows that time one warm thread. */
final class WarmRows {
  private final BenchmarkInputs inputs;

  WarmRows(BenchmarkInputs inputs) {
    this.inputs = inputs;
  }

  ComparisonRow find() throws IOException, InterruptedException, RunnerException {
    Timing peer =
        Peers.time("compromise.js", ProcessRows.PATTERN, inputs.path(BenchmarkInputs.NOVEL), "3");
    return row("`find`, the novel, warm", "compromise", PeerWork.SAME_JOB, WarmJob.FIND, peer);
  }

  ComparisonRow phrases() throws IOException, RunnerException {
    return largeRow(
        "10,000 phrases, 20 MB, warm",
        "hankcs Aho-Corasick",
        PeerWork.SAME_JOB,
        WarmJob.PHRASES,
        WarmJob.AHO_CORASICK);
  }

  ComparisonRow manyPhrases() throws IOException, RunnerException {
    return largeRow(
        "100,000 rare phrases, 20 MB, warm",
        "Reword, 100 phrases",
        PeerWork.SMALLER_JOB,
        WarmJob.MANY_RARE_PHRASES,
        WarmJob.FEW_RARE_PHRASES);
  }

  ComparisonRow chain(String format, String rules, WarmJob job)
      throws IOException, InterruptedException, RunnerException {
    String nodes = inputs.write("nodes.json", Json.of("nodes", inputs.textNodes()).toString());
    Timing peer = Peers.time("replace.js", inputs.path(rules), nodes);
    return row(
        format + ", the page's text nodes, warm",
        "Node, rule by rule",
        PeerWork.SAME_JOB,
        job,
        peer);
  }

  ComparisonRow dictionary() throws IOException, RunnerException {
    Timing peer = WarmBenchmark.time(WarmJob.PARSE_PAGE, inputs, 1);
    return row(
        "A dictionary, the page, warm",
        "jsoup, only parsing",
        PeerWork.SMALLER_JOB,
        WarmJob.DICTIONARY,
        peer);
  }

  ComparisonRow inflected() throws IOException, InterruptedException, RunnerException {
    Timing peer =
        Peers.timeJava(
            "LanguageToolPeer.java",
            inputs.path(BenchmarkInputs.NOVEL),
            String.join(",", Corpus.VERBS));
    return row(
        "50 inflected rules, the novel, warm",
        "LanguageTool",
        PeerWork.SAME_JOB,
        WarmJob.INFLECTED,
        peer);
  }

  private ComparisonRow row(String name, String peer, PeerWork peerWork, WarmJob job, Timing theirs)
      throws IOException, RunnerException {
    Timing ours = WarmBenchmark.time(job, inputs, 1);
    return new ComparisonRow(
        name, peer, peerWork, ours, theirs, ours, WarmBenchmark.time(job, inputs, 10), Double.NaN);
  }

  /** A row whose own input is the larger of the two. */
  private ComparisonRow largeRow(
      String name, String peer, PeerWork peerWork, WarmJob job, WarmJob other)
      throws IOException, RunnerException {
    Timing ours = WarmBenchmark.time(job, inputs, 10);
    Timing theirs = WarmBenchmark.time(other, inputs, 10);
    return new ComparisonRow(
        name, peer, peerWork, ours, theirs, WarmBenchmark.time(job, inputs, 1), ours, Double.NaN);
  }
}
