package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.Output;
import dev.reword.cli.console.TerminalStyle;
import dev.reword.cli.files.DocumentBatch;
import dev.reword.cli.files.DocumentFinder;
import dev.reword.cli.files.DocumentSource;
import dev.reword.cli.files.OpenedPart;
import dev.reword.cli.report.DisplayText;
import dev.reword.cli.report.Report;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.rule.RuleSeverity;
import dev.reword.wiring.Engines;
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
  RuleSeverity failOn = RuleSeverity.NOTE;

  @Mixin final RuleOptions ruleOptions = new RuleOptions();
  @Mixin final DocumentOptions documents = new DocumentOptions();

  private final Console console;
  private long findingCount;
  private boolean severe;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    RuleOptions.Chosen rules = ruleOptions.load(console);
    Engine engine = Engines.compile(rules.inForce());
    DocumentFinder finder = documents.find(console, rules, rules.projectFile(), path -> false);
    List<DocumentSource> sources = finder.sources();
    Report report = format.open(console.outStyle(), RewordCommand.version());
    DocumentBatch batch =
        documents.partBatch(
            console,
            rules.inForce().worksByParagraph(),
            document -> check(document, engine, report));
    try {
      console.out().print(report.opening());
      batch.runOnAllCores(sources);
      console.out().print(report.closing());
    } catch (Output.ClosedException e) {
      return severe ? ExitStatus.FOUND : ExitStatus.OK;
    }
    if (format == Report.Format.TEXT || sources.isEmpty()) {
      console.tell(
          TerminalStyle.count(findingCount, "finding")
              + " in "
              + TerminalStyle.count(sources.size(), "file")
              + ".");
    }
    if (finder.hasFailed() || batch.hasFailed()) {
      return ExitStatus.ERROR;
    }
    return severe ? ExitStatus.FOUND : ExitStatus.OK;
  }

  private DocumentBatch.Outcome check(OpenedPart document, Engine engine, Report report) {
    List<SourceFinding> findings = engine.check(document.text(), document.reader(), documents.seed);
    if (findings.isEmpty()) {
      return DocumentBatch.Outcome.NOTHING;
    }
    DisplayText display = document.display();
    List<SourceFinding> shown =
        findings.stream().flatMap(finding -> display.shown(finding).stream()).toList();
    return () -> print(display, shown, report);
  }

  private void print(DisplayText display, List<SourceFinding> findings, Report report) {
    findingCount += findings.size();
    severe |=
        findings.stream().anyMatch(finding -> finding.rule().severity().compareTo(failOn) >= 0);
    StringBuilder piece = new StringBuilder();
    for (SourceFinding finding : findings) {
      piece.append(report.entry(display, finding));
      if (piece.length() > PIECE) {
        console.out().print(piece.toString());
        piece.setLength(0);
      }
    }
    console.out().print(piece.toString());
  }
}
