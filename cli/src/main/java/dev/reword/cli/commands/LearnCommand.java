package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.ConsoleListener;
import dev.reword.project.DocumentRequest;
import dev.reword.project.LearningRequest;
import dev.reword.report.LearnedRulesReport;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code reword learn}. */
@Command(
    name = "learn",
    header = "Write rules from the edits that people have made.",
    description = "%nThe rules go to standard output, the best supported first.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  reword learn before/ after/ > terms.yml",
      "  git diff v1 v2 -- docs | reword learn",
      "  reword learn reviewed.docx"
    })
final class LearnCommand implements Subcommand {
  @Parameters(
      arity = "0..*",
      paramLabel = "PATH",
      description =
          "Two files or two folders, the old one first. Or one unified diff, DOCX with tracked"
              + " changes, or replaCy file with test sentences. Default: a diff on standard input.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "How often an edit must have been made to become a rule. Default: 2.")
  int leastCount = 2;

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      converter = DocumentOptions.TypeNames.class,
      completionCandidates = DocumentOptions.TypeNames.class,
      description = "The type of the documents. Default: by extension.")
  @Nullable String type;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding, such as windows-1252. Default: detected.")
  @Nullable String encoding;

  private final Console console;

  LearnCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    DocumentRequest documents =
        new DocumentRequest(
            console.folder(), paths, console.in(), type, encoding, 0, new ConsoleListener(console));
    LearnedRulesReport report = new LearnedRulesReport(new LearningRequest(documents, leastCount));
    console.out().print(report.ruleFile());
    console.tell(report.summary());
    return ExitStatus.OK;
  }
}
