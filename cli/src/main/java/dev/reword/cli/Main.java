package dev.reword.cli;

import dev.reword.cli.commands.ExitStatus;
import dev.reword.cli.commands.RewordCommand;
import dev.reword.cli.console.Console;

/** The entry point of {@code reword.jar}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // No option takes a date or a connection, and their converters are slow to load.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
    Console console = Console.ofProcess();
    if (!"UTF-8".equals(System.getProperty("sun.jnu.encoding"))
        && String.join("", args).contains("\uFFFD")) {
      console.tell("Java cannot read these arguments in this locale; set LC_ALL=C.UTF-8");
      System.exit(ExitStatus.ERROR);
    }
    System.exit(RewordCommand.run(console, args));
  }
}
