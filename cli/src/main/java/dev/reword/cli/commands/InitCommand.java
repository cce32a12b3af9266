package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.project.ProjectFile;
import java.nio.file.Path;
import picocli.CommandLine.Command;

/** {@code reword init}. */
@Command(
    name = "init",
    header = "Write a commented reword.yml in this folder.",
    description = "%nWith it, \"reword check\" and \"reword apply --write\" need no arguments.%n",
    footer = {"%nExample:", "  reword init && reword check"})
final class InitCommand implements Subcommand {
  private final Console console;

  InitCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    Path earlier = ProjectFile.nearest(console.folder());
    ProjectFile.createIn(console.folder());
    console.tell("Wrote " + ProjectFile.FILE_NAME + ". Edit its rules, then run \"reword check\".");
    if (earlier != null && !earlier.endsWith(ProjectFile.FILE_NAME)) {
      console.tell(
          "It takes the place of your Vale project. To keep that, list "
              + console.folder().relativize(earlier)
              + " under \"include\".");
    }
    return ExitStatus.OK;
  }
}
