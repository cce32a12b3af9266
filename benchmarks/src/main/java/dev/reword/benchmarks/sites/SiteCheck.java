package dev.reword.benchmarks.sites;

import dev.reword.benchmarks.measure.RunOptions;
import dev.reword.benchmarks.measure.ScratchFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites real projects with the command line, and renders each before and after with its own
 * tool. No page may differ in anything but prose, no link may break, and 98% of the words must have
 * been rewritten.
 */
public final class SiteCheck {
  private static final Pattern HELD_EDITS = Pattern.compile("(\\d+) doubtful edits? held back");
  private static final String TABLE_HEAD =
      """
      | Dialect | Project | Pages | Differ | Links | Broken | Words | Rewritten | Left in linked headings | Left elsewhere | Edits held | Goals |
      | --- | --- | --: | --: | --: | --: | --: | --: | --: | --: | --: | --- |
      """;

  private final RunOptions options;
  private final ProjectCache cache;
  private final Path runs;
  private final StringBuilder table = new StringBuilder(TABLE_HEAD);

  private SiteCheck(RunOptions options) throws IOException {
    this.options = options;
    cache = new ProjectCache(options.cache());
    runs = options.path("out", "benchmarks/target/sites/runs");
  }

  /**
   * Prints the first faults of each project, then a table.
   *
   * @param arguments dialects or projects, and the options {@code reword=JAR_OR_LAUNCHER}, {@code
   *     cache=FOLDER}, {@code out=FOLDER} and {@code show=COUNT}
   * @return whether every project meets the goals
   */
  public static boolean report(List<String> arguments) throws IOException, InterruptedException {
    Map<String, String> options = new HashMap<>();
    List<RealProject> projects = new ArrayList<>();
    for (String argument : arguments) {
      String[] option = argument.split("=", 2);
      List<RealProject> named =
          RealProject.ALL.stream().filter(p -> p.isNamedBy(argument)).toList();
      if (option.length == 2 && option[0].matches("reword|cache|out|show")) {
        options.put(option[0], option[1]);
      } else if (named.isEmpty()) {
        System.err.println("\"" + argument + "\" is not an option, nor one of these:");
        RealProject.ALL.forEach(p -> System.err.println("  " + p.dialect() + ", " + p.name()));
        return false;
      }
      projects.addAll(named);
    }
    return new SiteCheck(new RunOptions(options))
        .checkAll(projects.isEmpty() ? RealProject.ALL : projects);
  }

  private boolean checkAll(List<RealProject> projects) throws InterruptedException {
    boolean meetsGoals = true;
    for (RealProject project : projects) {
      System.out.printf("%n## %s: %s%n", project.dialect(), project.name());
      table.append("| " + project.dialect() + " | " + project.name() + " | ");
      try {
        meetsGoals &= check(project);
      } catch (IOException failure) {
        System.out.println(failure.getMessage());
        table.append("| ".repeat(9)).append("a program failed |\n");
        meetsGoals = false;
      }
    }
    System.out.print("\n" + table);
    return meetsGoals;
  }

  private boolean check(RealProject project) throws IOException, InterruptedException {
    Path oldPages = cache.pagesOf(project);
    RenderedSite before = RenderedSite.read(oldPages);
    Path run = runs.resolve(project.name());
    ScratchFolders.delete(run);
    Files.createDirectories(run);
    List<String> refusals =
        Files.readAllLines(oldPages.resolve(Renderer.MESSAGES)).stream()
            .filter(line -> line.matches("refused: .*|Error: .*"))
            .toList();
    options.show("Files that the tool refuses as published", refusals, run.resolve("refused.txt"));
    Path sources = ExternalPrograms.copy(cache.sourcesOf(project), run.resolve("sources"));
    String messages = rewrite(project, sources);
    options.show("Reword says", messages.lines().toList(), run.resolve("messages.txt"));
    project.renderer().render(sources, run.resolve("pages"));

    SiteComparison result = new SiteComparison(before, RenderedSite.read(run.resolve("pages")));
    options.show("Pages that differ", result.differences(), run.resolve("differences.txt"));
    options.show("Links that broke", result.brokenLinks(), run.resolve("broken-links.txt"));
    options.show("Words that were left", result.missedWords(), run.resolve("missed-words.txt"));
    Matcher held = HELD_EDITS.matcher(messages);
    table.append(
        String.format(
            Locale.ROOT,
            "%,d | %,d | %,d | %,d | %,d | %.1f%% | %,d | %,d | %,d | %s |%n",
            before.pages().size(),
            result.differences().size(),
            result.links(),
            result.brokenLinks().size(),
            result.words(),
            Math.floor(result.rewrittenShare() * 1000) / 10,
            result.wordsInLinkedHeadings(),
            result.missedWords().size(),
            held.find() ? Integer.parseInt(held.group(1)) : 0,
            result.meetsGoals() ? "met" : "missed"));
    return result.meetsGoals();
  }

  /** Returns what Reword printed. A file that it refuses shows in the words that are left. */
  private String rewrite(RealProject project, Path sources)
      throws IOException, InterruptedException {
    Path rules = Files.writeString(sources.resolveSibling("rules.json"), MadeUpEnding.rules());
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "\"$@\" " + project.arguments(), "sh"));
    command.addAll(options.reword());
    command.addAll(List.of("apply", "--write", "--rules", rules.toString()));
    ExternalPrograms.Outcome outcome = ExternalPrograms.attempt(sources, command);
    return (outcome.status() == 0 ? "" : "status " + outcome.status() + "\n") + outcome.output();
  }
}
