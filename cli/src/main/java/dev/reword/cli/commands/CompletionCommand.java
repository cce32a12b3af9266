package dev.reword.cli.commands;

import static java.util.Objects.requireNonNull;

import dev.reword.cli.console.Console;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code reword completion}. */
@Command(
    name = "completion",
    header = "Print a completion script for bash or zsh.",
    footer = {"%nExample:", "  source <(reword completion)"})
final class CompletionCommand implements Subcommand {
  /** One script serves both. */
  enum Shell {
    BASH,
    ZSH
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "SHELL",
      description = "bash or zsh; one script serves both.")
  Shell shell = Shell.BASH;

  @Spec @Nullable CommandSpec spec;

  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    console.out().print(AutoComplete.bash("reword", requireNonNull(spec).root().commandLine()));
    return ExitStatus.OK;
  }
}
