package dev.reword.benchmarks.vale;

import dev.reword.benchmarks.compare.TimedCommand;
import dev.reword.benchmarks.measure.RunOptions;
import dev.reword.benchmarks.measure.Timing;
import dev.reword.benchmarks.sites.ExternalPrograms;
import dev.reword.benchmarks.sites.ProjectCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Measures both tools on one project. Each measure prints its first faults, writes all of them
 * beside the project, and gives the cells of a row.
 */
final class ValeTrial {
  private static final double TIMES_AS_FAST = 5;

  private final ValeProject project;
  private final ValeProgram vale;
  private final RunOptions options;
  private final List<Alert> valeAlerts;

  /** The cells of a table's row, and whether they meet the goals. */
  record Row(String cells, boolean meetsGoals) {}

  ValeTrial(ValeProject project, ValeProgram vale, RunOptions options)
      throws IOException, InterruptedException {
    this.project = project;
    this.vale = vale;
    this.options = options;
    valeAlerts = vale.check(project);
  }

  Row compareFindings() throws IOException, InterruptedException {
    List<String> printed = run(project.folder(), reword("check", "--format", "json"));
    Predicate<String> isFinding = line -> line.startsWith("{");
    show("The check says", printed.stream().filter(isFinding.negate()).toList(), "check.txt");
    List<Alert> ours = printed.stream().filter(isFinding).map(Alert::ofReword).toList();
    List<Alert> theirs =
        valeAlerts.stream().filter(alert -> !project.style().staysWithVale(alert)).toList();
    AlertOverlap overlap = AlertOverlap.of(theirs, ours);
    show("Rules that differ", overlap.differencesByRule(), "differing-rules.txt");
    show("Findings that differ", overlap.differences(), "differing-findings.txt");
    return new Row(
        String.format(
            Locale.ROOT,
            "%d | %,d | %,d | %s | %s | %,d",
            project.pages().size(),
            theirs.size(),
            ours.size(),
            percent(overlap.shareOfVale()),
            percent(overlap.shareOfReword()),
            valeAlerts.size() - theirs.size()),
        overlap.meetsGoals());
  }

  Row judgeEdits(ProjectCache cache) throws IOException, InterruptedException {
    Path copy = ExternalPrograms.copy(project.folder(), besideProject("edited"));
    show("The edit says", run(copy, reword("apply", "--write")), "apply.txt");
    EditedProject edited = new EditedProject(project, copy);
    String diff = edited.changedLines();
    Path diffFile = Files.writeString(besideProject("changed-lines.diff"), diff);
    System.out.println("The changed lines are in " + diffFile);

    List<Alert> after = edited.alerts(vale, valeAlerts);
    Predicate<Alert> isMechanical = project.style()::isMechanical;
    FixCount builtIn = FixCount.of(valeAlerts, after, BuiltInStyle::shouldBeFixed);
    FixCount ofStyle = FixCount.of(valeAlerts, after, isMechanical);
    FixCount both = builtIn.plus(ofStyle);
    show(
        "Terms and doublings that were left",
        after.stream()
            .filter(isMechanical.or(BuiltInStyle::shouldBeFixed))
            .map(alert -> alert.place() + ": " + alert.text())
            .toList(),
        "unfixed.txt");
    List<String> markup = edited.markupFaults(cache, besideProject("rendered"));
    show("Markup that differs", markup, "markup.txt");
    List<String> words = edited.changedWords();
    show("Words that changed", words, "changed-words.txt");
    return new Row(
        String.format(
            Locale.ROOT,
            "%s | %s | %s | %s | %,d | %,d | %,d",
            builtIn,
            ofStyle,
            percent(both.fall()),
            FixCount.of(valeAlerts, after, BuiltInStyle::mayStay),
            diff.lines()
                .filter(line -> line.startsWith("-") && !line.startsWith("--- ../"))
                .count(),
            markup.size(),
            words.size()),
        both.meetsGoal() && markup.isEmpty() && words.isEmpty());
  }

  Row compareTimes(int rounds) throws IOException, InterruptedException {
    List<Timing> timings =
        TimedCommand.inTurn(
            rounds,
            Files.createDirectory(besideProject("timing")),
            timed(reword("check", "--format", "json"), "^\\{"),
            timed(vale.command(List.of(ValeProject.PAGES)), "\"Check\":"));
    Timing ours = timings.get(0);
    Timing theirs = timings.get(1);
    double ratio = theirs.seconds() / ours.seconds();
    return new Row(
        String.format(
            Locale.ROOT,
            "%.2f s | %.2f s | %.1f | %,d / %,d | %,d / %,d",
            ours.seconds(),
            theirs.seconds(),
            Math.floor(ratio * 10) / 10,
            ours.results(),
            theirs.results(),
            ours.peakMegabytes(),
            theirs.peakMegabytes()),
        ratio >= TIMES_AS_FAST && ours.results() > 0);
  }

  private TimedCommand timed(List<String> command, String result) {
    return new TimedCommand(command, Pattern.compile(result)).in(project.folder());
  }

  private List<String> reword(String... arguments) {
    return Stream.concat(options.reword().stream(), Stream.of(arguments)).toList();
  }

  /** The lines that Reword printed. Its status 1 only says that there are findings. */
  private static List<String> run(Path folder, List<String> command)
      throws IOException, InterruptedException {
    ExternalPrograms.Outcome outcome = ExternalPrograms.attempt(folder, command);
    List<String> lines = outcome.output().lines().toList();
    if (outcome.status() > 1) {
      List<String> message = new ArrayList<>(List.of(String.join(" ", command) + " failed:"));
      lines.stream().filter(line -> !line.startsWith("{")).forEach(message::add);
      throw new IOException(String.join("\n", message));
    }
    return lines;
  }

  private void show(String title, List<String> lines, String file) throws IOException {
    options.show(title, lines, besideProject(file));
  }

  private Path besideProject(String name) {
    return project.folder().resolveSibling(name);
  }

  /** Rounded down, so that a missed goal never reads as met. */
  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", Math.floor(share * 1000) / 10);
  }
}
