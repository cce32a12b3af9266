package dev.reword.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.cli.console.Console;
import dev.reword.server.lsp.RewordLanguageServer;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code reword lsp}. */
@Command(
    name = "lsp",
    header = "Run the language server on standard input and output.",
    description = "%nWithout -r, each document gets the rules of its nearest reword.yml.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {"%nExample:", "  reword lsp -r terms.yml"})
final class LspCommand implements Subcommand {
  @Option(names = "--stdio", hidden = true, description = "Some clients add this.")
  boolean stdio;

  @Mixin final RuleOptions ruleOptions = new RuleOptions();

  private final Console console;

  LspCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    OutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void flush() {
            console.out().write(toByteArray(), UTF_8);
            reset();
          }
        };
    boolean orderly =
        RewordLanguageServer.serve(
            console.in(), out, ruleOptions.request(console), RewordCommand.version());
    return orderly ? ExitStatus.OK : ExitStatus.FOUND;
  }
}
