package dev.reword.benchmarks.compare;

import dev.reword.benchmarks.measure.Peers;
import dev.reword.benchmarks.measure.ScratchFolders;
import dev.reword.core.text.Text;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;

/**
 * Prints the table of {@code docs/performance.md}. It needs Linux, for peak memory and to hide a
 * core.
 */
public final class Comparison {
  private static final Set<String> ARGUMENTS =
      Set.of("novel", "page", "book", "dictionary", "imposters", "groups", "only");

  private Comparison() {}

  /**
   * Takes arguments of the form {@code name=value}. Returns whether all results were comparable.
   */
  public static boolean report(List<String> arguments) throws Exception {
    Map<String, String> given = new HashMap<>();
    for (String argument : arguments) {
      String[] pair = argument.split("=", 2);
      if (pair.length < 2 || !ARGUMENTS.contains(pair[0])) {
        throw new IllegalArgumentException(
            argument + " is not NAME=VALUE with a name of " + ARGUMENTS);
      }
      given.put(pair[0], pair[1]);
    }
    Peers.install();
    Peers.installFromDebian("codespell", "time");
    Path folder = ScratchFolders.create();
    Map<String, Callable<ComparisonRow>> rows = rows(BenchmarkInputs.prepare(folder, given));
    if (given.containsKey("only")) {
      rows.keySet().retainAll(Text.split(given.get("only"), ','));
    }
    boolean comparable = true;
    System.out.print(ComparisonRow.HEADER);
    for (Callable<ComparisonRow> measuring : rows.values()) {
      ComparisonRow row = measuring.call();
      System.out.println(
          row.markdown() + (row.isComparable() ? "" : " the results are not comparable"));
      comparable &= row.isComparable();
    }
    ScratchFolders.delete(folder);
    return comparable;
  }

  private static Map<String, Callable<ComparisonRow>> rows(BenchmarkInputs inputs) {
    ProcessRows processes = new ProcessRows(inputs);
    WarmRows warm = new WarmRows(inputs);
    Map<String, Callable<ComparisonRow>> rows = new LinkedHashMap<>();
    rows.put("codespell", processes::codespell);
    rows.put("prh", processes::prh);
    rows.put("find", processes::find);
    rows.put("find-warm", warm::find);
    rows.put("phrases", warm::phrases);
    rows.put("many-phrases", warm::manyPhrases);
    rows.put(
        "imposters", () -> warm.chain("imposters", BenchmarkInputs.IMPOSTERS, WarmJob.IMPOSTERS));
    rows.put(
        "groups", () -> warm.chain("Word Text Replace", BenchmarkInputs.GROUPS, WarmJob.GROUPS));
    rows.put("dictionary", warm::dictionary);
    rows.put("inflected", warm::inflected);
    rows.put("small", () -> processes.smallFile(false));
    rows.put("small-inflected", () -> processes.smallFile(true));
    return rows;
  }
}
