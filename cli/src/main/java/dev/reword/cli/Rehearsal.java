package dev.reword.cli;

import dev.reword.cli.commands.RewordCommand;
import dev.reword.cli.console.Console;

/** Runs the common commands once, so that the launcher can list the classes that they load. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes a rule file and a document. */
  public static void main(String[] args) {
    Console console = Console.ofProcess();
    RewordCommand.run(console, "apply", "-r", args[0], args[1]);
    RewordCommand.run(console, "apply", "-r", "pack:plain-english", "--diff", args[1], args[0]);
    RewordCommand.run(console, "check", "-r", args[0], ".");
    RewordCommand.run(console, "find", "-e", "#Pronoun #Verb", args[1]);
    Main.main(new String[] {"--version"});
  }
}
