package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.Output;
import dev.reword.cli.console.Style;
import dev.reword.cli.files.Batch;
import dev.reword.cli.files.Loaded;
import dev.reword.cli.files.Source;
import dev.reword.cli.files.SourceFinder;
import dev.reword.cli.report.Page;
import dev.reword.cli.report.Report;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.Finding;
import dev.reword.core.rule.Severity;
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
final class CheckCommand implements Action {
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
    SourceFinder finder = documents.find(console, rules, rules.project(), path -> false);
    List<Source> sources = finder.sources();
    Report report = format.open(console.outStyle(), RewordCommand.version());
    Batch batch =
        documents.partBatch(
            console,
            rules.inForce().worksByParagraph(),
            document -> check(document, engine, report));
    try {
      console.out().print(report.opening());
      batch.runOnAllCores(sources);
      console.out().print(report.closing());
    } catch (Output.ClosedException e) {
      return severe ? Status.FOUND : Status.FINE;
    }
    if (format == Report.Format.TEXT || sources.isEmpty()) {
      console.tell(
          Style.count(findingCount, "finding")
              + " in "
              + Style.count(sources.size(), "file")
              + ".");
    }
    if (finder.hasFailed() || batch.hasFailed()) {
      return Status.ERROR;
    }
    return severe ? Status.FOUND : Status.FINE;
  }

  private Batch.Outcome check(Loaded document, Engine engine, Report report) {
    List<Finding> findings = engine.check(document.text(), document.reader(), documents.seed);
    if (findings.isEmpty()) {
      return Batch.Outcome.NOTHING;
    }
    Page page = document.page();
    List<Finding> shown =
        findings.stream().flatMap(finding -> page.shown(finding).stream()).toList();
    return () -> print(page, shown, report);
  }

  private void print(Page page, List<Finding> findings, Report report) {
    findingCount += findings.size();
    severe |=
        findings.stream().anyMatch(finding -> finding.rule().severity().compareTo(failOn) >= 0);
    StringBuilder piece = new StringBuilder();
    for (Finding finding : findings) {
      piece.append(report.entry(page, finding));
      if (piece.length() > PIECE) {
        console.out().print(piece.toString());
        piece.setLength(0);
      }
    }
    console.out().print(piece.toString());
  }
}
