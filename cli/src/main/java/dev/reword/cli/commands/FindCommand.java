package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.project.DocumentSearch;
import dev.reword.project.DocumentSet;
import dev.reword.project.ProjectRules;
import dev.reword.report.SearchReport;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code reword find}. */
@Command(
    name = "find",
    header = "Search prose by words and grammar.",
    description = "%nThe exit status is 1 if nothing matches. Rule files supply custom tags.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  reword find -e '#Adjective #Plural' docs/",
      "  reword find -e '(was|were) #Adverb? #Participle by' --count docs/"
    })
final class FindCommand implements Subcommand {

  @Option(
      names = {"-e", "--pattern"},
      required = true,
      paramLabel = "PATTERN",
      description = "A pattern of match syntax.")
  String pattern = "";

  @Option(
      names = {"-c", "--count"},
      description = "Print only the number of matches, for each file if there are several.")
  boolean count;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default) or json (JSON Lines).")
  SearchReport.Format format = SearchReport.Format.TEXT;

  @Mixin final RuleOptions ruleOptions = new RuleOptions();
  @Mixin final DocumentOptions documentOptions = new DocumentOptions();

  private final Console console;

  FindCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    ProjectRules rules = ruleOptions.request(console).loadForTags();
    DocumentSearch search = new DocumentSearch(pattern, rules);
    DocumentSet documents = DocumentSet.namedOrInput(documentOptions.request(console), rules);
    long matches =
        search.run(
            documents,
            new SearchReport(
                console.out(), console.outStyle(), format, count, !documents.isOneNamedDocument()));
    if (documents.hasFailed()) {
      return ExitStatus.ERROR;
    }
    return matches > 0 ? ExitStatus.OK : ExitStatus.NO_MATCH;
  }

  @Override
  public List<String> idleOptions() {
    return RuleOptions.FOR_RUNNING_RULES;
  }
}
