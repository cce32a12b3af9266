package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.project.Destination;
import dev.reword.project.InteractiveEditor;
import dev.reword.project.PartEditor;
import dev.reword.project.ProjectRules;
import dev.reword.project.RewriteRun;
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

  @Mixin final DestinationOptions destinationOptions = new DestinationOptions();
  @Mixin final RuleOptions ruleOptions = new RuleOptions();
  @Mixin final DocumentOptions documentOptions = new DocumentOptions();

  private final Console console;

  ApplyCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    Destination destination = destinationOptions.destination(console);
    ProjectRules rules = ruleOptions.request(console).load();
    PartEditor editor =
        interactive
            ? new InteractiveEditor(rules, new InteractivePrompt(console))
            : PartEditor.applying(rules);
    RewriteRun run = new RewriteRun(editor, destination, destinationOptions.tracksChanges);
    return destinationOptions.report(run.run(documentOptions.request(console), rules), console);
  }
}
