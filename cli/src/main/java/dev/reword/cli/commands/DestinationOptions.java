package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.io.InputFiles;
import dev.reword.io.UserFault;
import dev.reword.project.Destination;
import dev.reword.project.InPlace;
import dev.reword.project.OutputFolder;
import dev.reword.project.RewriteRun;
import dev.reword.report.DocumentOutput;
import dev.reword.report.PatchOutput;
import dev.reword.report.TerminalStyle;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where rewritten documents go. */
final class DestinationOptions {
  @Option(
      names = {"-w", "--write"},
      description = "Change the files in place.")
  boolean write;

  @Option(names = "--diff", description = "Print a unified diff and change nothing.")
  boolean diff;

  @Option(names = "--out", paramLabel = "DIR", description = "Write copies into this folder.")
  @Nullable String out;

  @Option(
      names = "--track-changes",
      description = "In a DOCX or ODT, write each edit as a revision. A PPTX stays as it is.")
  boolean tracksChanges;

  Destination destination(Console console) {
    if (Stream.of(write, diff, out != null).filter(given -> given).count() > 1) {
      throw new UserFault("give only one of --write, --diff and --out");
    }
    if (out != null) {
      return new OutputFolder(InputFiles.resolve(console.folder(), out));
    }
    if (diff) {
      return new PatchOutput(
          console.out(), console.outStyle(), console.outIsTerminal(), console::tell);
    }
    return write ? new InPlace() : new DocumentOutput(console.out());
  }

  /** Tells the user how a run has ended, and gives the exit status. */
  int report(RewriteRun.Summary summary, Console console) {
    if (write || out != null) {
      console.tell(
          "Changed "
              + summary.changed().size()
              + " of "
              + TerminalStyle.count(summary.documents(), "file")
              + ".");
    }
    if (summary.held() > 0) {
      console.tell(
          "%1$s: \"reword check\" shows %2$s, --doubtful makes %2$s."
                  .formatted(summary.heldInWords(), summary.held() == 1 ? "it" : "them")
              + summary.trustInWords());
    }
    return summary.failed() ? ExitStatus.ERROR : ExitStatus.OK;
  }
}
