package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.project.RuleRequest;
import dev.reword.server.http.AccessPolicy;
import dev.reword.server.http.ApiServer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code reword serve}. */
@Command(
    name = "serve",
    header = "Serve the workbench and the HTTP API.",
    description =
        "%nIt prints its address. With a token in REWORD_TOKEN, every POST must bear it.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {"%nExample:", "  reword serve --port 0 -r terms.yml"})
final class ServeCommand implements Subcommand {
  @Option(names = "--port", paramLabel = "N", description = "Default: 7395. 0 picks a free one.")
  int port = 7395;

  @Option(
      names = "--host",
      paramLabel = "HOST",
      description = "Default: 127.0.0.1. Any but loopback needs a token.")
  String host = "127.0.0.1";

  @Option(
      names = "--allow-origin",
      paramLabel = "ORIGIN",
      description = "Admits pages from this origin, and its name as Host; repeatable.")
  List<String> origins = new ArrayList<>();

  @Mixin final RuleOptions ruleOptions = new RuleOptions();

  private final Console console;

  ServeCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    AccessPolicy policy =
        new AccessPolicy(host, Objects.toString(System.getenv("REWORD_TOKEN"), ""), origins);
    RuleRequest rules = ruleOptions.request(console);
    // A fault in the rules is to show now, and not at the first request.
    rules.loadIfAny();
    try (ApiServer server = new ApiServer(policy, port, rules, console::tell)) {
      console.out().print(server.address() + "\n");
      new CountDownLatch(1).await();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitStatus.OK;
  }
}
