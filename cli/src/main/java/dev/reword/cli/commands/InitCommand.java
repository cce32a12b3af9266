package dev.reword.cli.commands;

import static java.util.Objects.requireNonNull;

import dev.reword.cli.console.Console;
import dev.reword.cli.files.ProjectFile;
import dev.reword.core.rule.RewordFault;
import dev.reword.wiring.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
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
    Path file = console.resolve(ProjectFile.FILE_NAME);
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new RewordFault(ProjectFile.FILE_NAME + " is there already, and was left as it is");
    }
    try (InputStream template = InitCommand.class.getResourceAsStream(ProjectFile.FILE_NAME)) {
      AtomicFiles.put(file, requireNonNull(template).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    console.tell("Wrote " + ProjectFile.FILE_NAME + ". Edit its rules, then run \"reword check\".");
    return ExitStatus.OK;
  }
}
