package dev.reword.cli;

import dev.reword.cli.commands.RewordCommand;
import dev.reword.cli.console.Console;

/** The entry point of {@code reword.jar}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(RewordCommand.run(Console.ofProcess(), args));
  }
}
