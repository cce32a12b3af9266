package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.project.DocumentSet;
import dev.reword.project.ProjectRules;
import dev.reword.report.TagReport;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code reword tag}. */
@Command(
    name = "tag",
    header = "Show the terms of a text, with their tags and lemmas.",
    description = "%nThis is the way to see why a pattern misses. Rule files supply custom tags.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {"%nExample:", "  echo \"She didn't book it.\" | reword tag"})
final class TagCommand implements Subcommand {

  @Mixin final RuleOptions ruleOptions = new RuleOptions();
  @Mixin final DocumentOptions documentOptions = new DocumentOptions();

  @Option(
      names = "--parse",
      description = "Also show the tokens of replaCy rules, with their dependency labels.")
  boolean parse;

  private final Console console;

  TagCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    ProjectRules rules = ruleOptions.request(console).loadForTags();
    DocumentSet documents = DocumentSet.namedOrInput(documentOptions.request(console), rules);
    new TagReport(rules, parse).print(documents, console.out());
    return documents.hasFailed() ? ExitStatus.ERROR : ExitStatus.OK;
  }

  @Override
  public List<String> idleOptions() {
    return RuleOptions.FOR_RUNNING_RULES;
  }
}
