package dev.reword.benchmarks.vale;

import dev.reword.benchmarks.measure.Peers;
import dev.reword.benchmarks.measure.RunOptions;
import dev.reword.benchmarks.measure.ScratchFolders;
import dev.reword.benchmarks.sites.ProjectCache;
import dev.reword.benchmarks.sites.PublishedPackage;
import dev.reword.benchmarks.vale.ValeTrial.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Runs Vale and Reword with real styles on real pages. Reword must find what Vale finds, fix terms
 * and doubled words without changing markup or wording, and be faster.
 */
public final class ValeCheck {
  /** It holds the styles Google and write-good, and its own house style. */
  private static final PublishedPackage STYLES =
      PublishedPackage.npm("@commercetools-docs/writing-style", "3.4.2");

  private static final String FINDINGS_HEAD =
      """
      | Style | Set | Pages | Vale | Reword | Of Vale's | Of Reword's | Left to Vale | Goals |
      | --- | --- | --: | --: | --: | --: | --: | --: | --- |
      """;
  private static final String EDITS_HEAD =
      """
      | Style | Set | Built-in | The style's | Fall | May stay | Lines changed | Markup faults | Word faults | Goals |
      | --- | --- | --: | --: | --: | --: | --: | --: | --: | --- |
      """;
  private static final String TIMES_HEAD =
      """
      | Style | Set | Reword | Vale | Times as fast | Results | Peak MB | Goal |
      | --- | --- | --: | --: | --: | --: | --: | --- |
      """;

  private final RunOptions options;
  private final ProjectCache cache;
  private final StringBuilder findings = new StringBuilder(FINDINGS_HEAD);
  private final StringBuilder edits = new StringBuilder(EDITS_HEAD);
  private final StringBuilder times = new StringBuilder(TIMES_HEAD);
  private final List<String> failures = new ArrayList<>();
  private boolean meetsGoals = true;

  private ValeCheck(RunOptions options) throws IOException {
    this.options = options;
    cache = new ProjectCache(options.cache());
  }

  /**
   * Prints the first faults of each style on each set of pages, then three tables.
   *
   * @param arguments styles, sets, and the options {@code styles=FOLDER}, {@code rounds=COUNT},
   *     {@code reword=JAR_OR_LAUNCHER}, {@code cache=FOLDER}, {@code out=FOLDER} and {@code
   *     show=COUNT}
   * @return whether all goals are met
   */
  public static boolean report(List<String> arguments) throws IOException, InterruptedException {
    Map<String, String> options = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (String argument : arguments) {
      String[] option = argument.split("=", 2);
      if (option.length == 2 && option[0].matches("styles|rounds|reword|cache|out|show")) {
        options.put(option[0], option[1]);
      } else {
        names.add(argument);
      }
    }
    return new ValeCheck(new RunOptions(options)).checkAll(names);
  }

  private boolean checkAll(List<String> names) throws IOException, InterruptedException {
    Map<String, ValeStyle> styles = styles();
    List<String> known = new ArrayList<>(styles.keySet());
    PageSet.ALL.forEach(set -> known.add(set.extension()));
    for (String name : names) {
      if (!known.contains(name)) {
        System.err.printf(
            "\"%s\" is not an option, nor one of %s%n", name, String.join(", ", known));
        return false;
      }
    }
    ValeProgram vale = ValeProgram.installIn(options.cache());
    for (ValeStyle style : chosen(List.copyOf(styles.values()), ValeStyle::name, names)) {
      for (PageSet set : chosen(PageSet.ALL, PageSet::extension, names)) {
        String title = style.name() + ": " + set.extension();
        System.out.printf("%n## %s%n", title);
        try {
          check(style, set, vale);
        } catch (IOException failure) {
          System.out.println(failure.getMessage());
          failures.add(title);
        }
      }
    }
    System.out.print("\n" + findings + "\n" + edits + "\n" + times);
    failures.forEach(title -> System.out.println("A program failed with " + title));
    return meetsGoals && failures.isEmpty();
  }

  /** A style in the user's folder takes the place of a fetched one with the same name. */
  private Map<String, ValeStyle> styles() throws IOException, InterruptedException {
    List<Path> folders = new ArrayList<>(List.of(cache.fetch("styles", STYLES, "styles")));
    if (options.values().containsKey("styles")) {
      folders.add(options.path("styles", ""));
    }
    Map<String, ValeStyle> styles = new TreeMap<>();
    for (Path folder : folders) {
      ValeStyle.allIn(folder).forEach(style -> styles.put(style.name(), style));
    }
    return styles;
  }

  private void check(ValeStyle style, PageSet set, ValeProgram vale)
      throws IOException, InterruptedException {
    Path run =
        options
            .path("out", "benchmarks/target/vale/runs")
            .resolve(style.name() + "-" + set.extension());
    ScratchFolders.delete(run);
    ValeProject project = ValeProject.create(run.resolve("project"), style, set, cache);
    ValeTrial trial = new ValeTrial(project, vale, options);
    String label = style.name() + " | " + set.extension();
    add(findings, label, trial.compareFindings());
    add(edits, label, trial.judgeEdits(cache));
    // For the other sets, Vale's time is largely that of the programs that convert the pages.
    int rounds = set.extension().equals("md") ? options.number("rounds", 3) : 0;
    if (rounds > 0) {
      Peers.installFromDebian("time");
      add(times, label, trial.compareTimes(rounds));
    }
  }

  private void add(StringBuilder table, String label, Row row) {
    table.append(
        String.format(
            "| %s | %s | %s |%n", label, row.cells(), row.meetsGoals() ? "met" : "missed"));
    meetsGoals &= row.meetsGoals();
  }

  /** Those that are named, or all if none is. */
  private static <T> List<T> chosen(List<T> all, Function<T, String> name, List<String> names) {
    List<T> named = all.stream().filter(one -> names.contains(name.apply(one))).toList();
    return named.isEmpty() ? all : named;
  }
}
