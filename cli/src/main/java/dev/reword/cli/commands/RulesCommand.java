package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.TerminalStyle;
import dev.reword.core.english.WordClass;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Template;
import dev.reword.core.text.Text;
import dev.reword.formats.domwordreplacer.DictionaryPage;
import dev.reword.formats.domwordreplacer.TermDictionary;
import dev.reword.formats.packs.Packs;
import java.util.List;
import java.util.function.Function;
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
  /** A longer cell pushes its own line out, not every line. */
  private static final int WIDEST_COLUMN = 40;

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
    if (listing == Format.HTML) {
      printDictionaries();
    } else {
      printRules();
    }
    return ExitStatus.OK;
  }

  private void printDictionaries() {
    List<TermDictionary> dictionaries =
        ruleOptions.read(console).stream().map(TermDictionary::in).toList();
    if (dictionaries.isEmpty()) {
      throw new RewordFault("--format html needs a dictionary: give -r FILE");
    }
    console.out().print(DictionaryPage.of(dictionaries));
  }

  private void printRules() {
    List<Rule> rules = ruleOptions.loadIfAny(console).inForce().rules();
    Function<Rule, String> place = padded(rules, rule -> rule.info().place().toString());
    Function<Rule, String> format = padded(rules, rule -> rule.info().format());
    Function<Rule, String> id = padded(rules, Rule::id);
    StringBuilder lines = new StringBuilder();
    for (Rule rule : rules) {
      String line = place.apply(rule) + format.apply(rule) + id.apply(rule) + describe(rule);
      lines.append(TerminalStyle.visible(line)).append('\n');
    }
    console.out().print(lines.toString());
    console.tell(
        TerminalStyle.count(rules.size(), "rule")
            + ". Built-in packs: pack:"
            + String.join(", pack:", Packs.NAMES)
            + ".");
  }

  private static Function<Rule, String> padded(List<Rule> rules, Function<Rule, String> cell) {
    int widest = rules.stream().map(cell).mapToInt(String::length).max().orElse(0);
    int width = Math.min(widest, WIDEST_COLUMN);
    return cell.andThen(text -> text + " ".repeat(Math.max(0, width - text.length()) + 2));
  }

  private static String describe(Rule rule) {
    List<String> alternatives =
        rule.replacement().alternatives().stream().map(Template::source).toList();
    return describe(rule.target())
        + (alternatives.isEmpty() ? "" : " -> " + quoted(alternatives))
        + (alternatives.isEmpty() || rule.replacement().pick() == Replacement.Pick.NONE
            ? " (reports)"
            : "");
  }

  private static String describe(RuleTarget target) {
    if (target instanceof RuleTarget.Phrases phrases) {
      WordClass inflect = phrases.inflect();
      return quoted(phrases.phrases())
          + (inflect == null ? "" : " (" + Text.lower(inflect.name()) + ")");
    }
    if (target instanceof RuleTarget.Tokens tokens) {
      return "match " + quoted(List.of(tokens.pattern().source()));
    }
    if (target instanceof RuleTarget.Spans spans) {
      return spans.pattern().source();
    }
    return "/" + ((RuleTarget.Expression) target).regex().source() + "/";
  }

  private static String quoted(List<String> texts) {
    return "\"" + String.join("\", \"", texts) + "\"";
  }
}
