package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.files.OpenedPart;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.RewriteResult;
import dev.reword.wiring.Engines;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code reword apply}. */
@Command(
    name = "apply",
    header = "Rewrite documents.",
    description =
        "%nOne file, or standard input, goes to standard output unless an option says otherwise.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  reword apply -r terms.yml --diff docs/",
      "  reword apply --find utilize --replace use --inflect verb --write README.md"
    })
final class ApplyCommand implements Subcommand {
  @Option(
      names = {"-i", "--interactive"},
      description = "Ask before each change.")
  boolean interactive;

  @Mixin final DestinationOptions delivery = new DestinationOptions();
  @Mixin final RuleOptions ruleOptions = new RuleOptions();
  @Mixin final DocumentOptions documents = new DocumentOptions();

  private final Console console;

  ApplyCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    Delivery sender = new Delivery(console, delivery, documents, interactive);
    RuleOptions.Chosen rules = ruleOptions.load(console);
    return sender.run(
        rules, rules.inForce().worksByParagraph(), editor(Engines.compile(rules.inForce())));
  }

  private Function<OpenedPart, RewriteResult> editor(Engine engine) {
    if (interactive) {
      InteractivePrompt interview = new InteractivePrompt(console);
      return document -> interview.about(document, engine, documents.seed);
    }

    return document -> engine.result(document.text(), document.reader(), documents.seed);
  }
}
