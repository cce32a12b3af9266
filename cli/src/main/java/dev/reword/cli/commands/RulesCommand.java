package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.project.RuleRequest;
import dev.reword.report.RuleListing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code reword rules}. */
@Command(
    name = "rules",
    header = "List the rules in force, in running order.",
    description = "%nEach line has a rule's place, its format, its id, and what it does.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  reword rules -r terms.yml",
      "  reword rules -r dictionary.json --format html > dictionary.html"
    })
final class RulesCommand implements Subcommand {

  /** The forms of the listing. */
  enum Format {
    TEXT,
    HTML
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), or html for a dom-word-replacer dictionary as a table.")
  Format listing = Format.TEXT;

  @Mixin final RuleOptions ruleOptions = new RuleOptions();

  private final Console console;

  RulesCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    RuleRequest request = ruleOptions.request(console);
    if (listing == Format.HTML) {
      console.out().print(RuleListing.dictionaryPage(request));
    } else {
      RuleListing rules = new RuleListing(request.loadIfAny());
      console.out().print(rules.table());
      console.tell(rules.summary());
    }
    return ExitStatus.OK;
  }
}
