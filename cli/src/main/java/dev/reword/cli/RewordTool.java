package dev.reword.cli;

import dev.reword.cli.commands.RewordCommand;
import dev.reword.cli.console.Console;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.spi.ToolProvider;

/** Runs the commands in the caller's JVM. Nothing but loaded models is kept between calls. */
public final class RewordTool implements ToolProvider {
  @Override
  public String name() {
    return "reword";
  }

  @Override
  public int run(PrintWriter out, PrintWriter err, String... args) {
    return RewordCommand.run(Console.ofWriters(System.in, out, err, Path.of("")), args);
  }
}
