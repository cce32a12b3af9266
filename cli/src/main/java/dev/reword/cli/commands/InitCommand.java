package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.project.ProjectFile;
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
    ProjectFile.createIn(console.folder());
    console.tell("Wrote " + ProjectFile.FILE_NAME + ". Edit its rules, then run \"reword check\".");
    return ExitStatus.OK;
  }
}
