package dev.reword.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.cli.commands.RewordCommand;
import dev.reword.cli.console.Console;
import dev.reword.testing.CommandResult;
import dev.reword.testing.Programs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder in which commands are run, in this JVM or as processes. */
public record Workspace(Path folder) {
  public Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  public String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  public CommandResult run(String... args) {
    return runWithInput("", args);
  }

  public CommandResult runWithInput(String input, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int status =
        RewordCommand.run(
            Console.ofWriters(in, new PrintWriter(out), new PrintWriter(err), folder), args);
    return new CommandResult(status, out.toString(), err.toString());
  }

  /** Runs a shell command. Without the named program a test is skipped, except in CI. */
  public CommandResult shell(String program, String command)
      throws IOException, InterruptedException {
    return Programs.shell(folder, program, command);
  }
}
