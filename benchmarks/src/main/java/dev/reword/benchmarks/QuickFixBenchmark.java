package dev.reword.benchmarks;

import dev.reword.benchmarks.measure.Corpus;
import dev.reword.benchmarks.measure.ScratchFolders;
import dev.reword.editor.EditorClient;
import dev.reword.editor.EditorDiagnostic;
import dev.reword.editor.OpenDocuments;
import dev.reword.editor.TextRange;
import dev.reword.project.RuleRequest;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * In an open document of 700 KB: the check after a keystroke, against the quick fixes that are
 * first asked for after it. Both are medians of processor time.
 */
final class QuickFixBenchmark implements EditorClient {
  private static final int LENGTH = 700_000;
  private static final int ROUNDS = 41;

  private List<EditorDiagnostic> shown = List.of();

  static void report(String input) throws IOException {
    // Made-up words would give no finding.
    String text = "We utilize it.\n\n" + new Corpus(input).text(LENGTH);
    // Git ignores the usual scratch folder, so its documents would not be checked.
    Path folder = Files.createTempDirectory("reword-quickfix");
    try {
      Files.writeString(
          folder.resolve("reword.yml"), "include: [pack:plain-english, pack:inclusive]\n");
      for (String name : List.of("a.md", "a.rst", "a.adoc", "a.txt")) {
        new QuickFixBenchmark().measure(folder, name, text);
      }
    } finally {
      ScratchFolders.delete(folder);
    }
  }

  private void measure(Path folder, String name, String text) {
    OpenDocuments documents =
        new OpenDocuments(new RuleRequest(folder, List.of(), System.err::println), this);
    String uri = folder.resolve(name).toUri().toString();
    documents.open(uri, "", 0, text);
    documents.refresh();
    double[] keystrokes = new double[ROUNDS];
    double[] quickFixes = new double[ROUNDS];
    int offered = 0;
    for (int round = 0; round < ROUNDS; round++) {
      TextRange finding = shown.get(round * shown.size() / ROUNDS).range();
      double start = milliseconds();
      documents.change(uri, round + 1, new TextRange(2, 0, 2, 0), "x");
      documents.refresh();
      double checked = milliseconds();
      offered += documents.quickFixes(uri, finding).size();
      offered += documents.silencingActions(uri, finding).size();
      keystrokes[round] = checked - start;
      quickFixes[round] = milliseconds() - checked;
    }
    System.out.printf(
        Locale.ROOT,
        "%s: keystroke %.1f ms, quick fixes %.1f ms (%d findings, %d actions in %d rounds)%n",
        name,
        median(keystrokes),
        median(quickFixes),
        shown.size(),
        offered,
        ROUNDS);
  }

  private static double milliseconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }

  @Override
  public void publish(String uri, @Nullable Integer version, List<EditorDiagnostic> diagnostics) {
    shown = diagnostics;
  }

  @Override
  public void showError(String message) {
    throw new IllegalStateException(message);
  }
}
