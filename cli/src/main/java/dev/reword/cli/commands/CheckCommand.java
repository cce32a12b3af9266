package dev.reword.cli.commands;

import dev.reword.Severity;
import dev.reword.cli.console.Console;
import dev.reword.io.Output;
import dev.reword.project.DocumentSet;
import dev.reword.project.PlacedFinding;
import dev.reword.project.ProjectRules;
import dev.reword.report.Report;
import dev.reword.report.RepositoryPaths;
import dev.reword.report.TerminalStyle;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code reword check}. */
@Command(
    name = "check",
    header = "Report what the rules object to.",
    description = "%nThe exit status is 1 if there are findings.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  reword check -r terms.yml docs/",
      "  reword check --format github --fail-on error"
    })
final class CheckCommand implements Subcommand {
  /** Findings are printed in pieces of about this many characters. */
  private static final int PIECE = 1 << 16;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json (JSON Lines), sarif or github.")
  Report.Format format = Report.Format.TEXT;

  @Option(
      names = "--fail-on",
      paramLabel = "SEVERITY",
      description =
          "The least severity that gives exit status 1: note (the default), warning or error.")
  Severity failOn = Severity.NOTE;

  @Mixin final RuleOptions ruleOptions = new RuleOptions();
  @Mixin final DocumentOptions documentOptions = new DocumentOptions();

  private final Console console;
  private long findingCount;
  private boolean severe;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    ProjectRules rules = ruleOptions.request(console).load();
    DocumentSet documents = DocumentSet.namedOrProject(documentOptions.request(console), rules);
    RepositoryPaths paths =
        new RepositoryPaths(console.folder(), System.getenv("GITHUB_WORKSPACE"));
    Report report = format.open(console.outStyle(), RewordCommand.version(), paths);
    try {
      console.out().print(report.opening());
      documents.check(findings -> print(findings, report));
      console.out().print(report.closing());
    } catch (Output.ClosedException e) {
      return severe ? ExitStatus.FOUND : ExitStatus.OK;
    }
    if (format == Report.Format.TEXT || documents.size() == 0) {
      console.tell(
          TerminalStyle.count(findingCount, "finding")
              + " in "
              + TerminalStyle.count(documents.size(), "file")
              + ".");
    }
    if (documents.hasFailed()) {
      return ExitStatus.ERROR;
    }
    return severe ? ExitStatus.FOUND : ExitStatus.OK;
  }

  private void print(List<PlacedFinding> findings, Report report) {
    findingCount += findings.size();
    severe |=
        findings.stream()
            .anyMatch(finding -> Severity.valueOf(finding.severityName()).compareTo(failOn) >= 0);
    StringBuilder piece = new StringBuilder();
    for (PlacedFinding finding : findings) {
      piece.append(report.entry(finding));
      if (piece.length() > PIECE) {
        console.out().print(piece.toString());
        piece.setLength(0);
      }
    }
    console.out().print(piece.toString());
  }
}
