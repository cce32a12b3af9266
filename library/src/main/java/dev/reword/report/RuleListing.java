package dev.reword.report;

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
import dev.reword.formats.reading.UnrunRule;
import dev.reword.project.ProjectRules;
import dev.reword.project.RuleRequest;
import java.util.List;
import java.util.function.Function;

/** Shows rules to their user. */
public final class RuleListing {
  /** A longer cell pushes its own line out, not every line. */
  private static final int WIDEST_COLUMN = 40;

  private final List<Rule> rules;
  private final List<UnrunRule> unrun;

  /** Lists the rules in force. */
  public RuleListing(ProjectRules loaded) {
    rules = loaded.inForce().rules();
    unrun = loaded.unrun();
  }

  /** The named dom-word-replacer dictionaries as an HTML page. */
  public static String dictionaryPage(RuleRequest request) {
    List<TermDictionary> dictionaries =
        request.readFiles().stream().map(TermDictionary::in).toList();
    if (dictionaries.isEmpty()) {
      throw new RewordFault("--format html needs a dictionary: give -r FILE");
    }
    return DictionaryPage.of(dictionaries);
  }

  /** A line for each rule, in running order: its place, its format, its id, and what it does. */
  public String table() {
    Function<Rule, String> place = padded(rule -> rule.info().place().toString());
    Function<Rule, String> format = padded(rule -> rule.info().format());
    Function<Rule, String> id = padded(Rule::id);
    StringBuilder lines = new StringBuilder();
    for (Rule rule : rules) {
      String line = place.apply(rule) + format.apply(rule) + id.apply(rule) + describe(rule);
      lines.append(TerminalStyle.visible(line)).append('\n');
    }
    for (UnrunRule rule : unrun) {
      String line = rule.place() + "  " + rule.id() + "  stays with Vale (" + rule.kind() + ")";
      lines.append(TerminalStyle.visible(line)).append('\n');
    }
    return lines.toString();
  }

  public String summary() {
    return TerminalStyle.count(rules.size(), "rule")
        + ". Built-in packs: pack:"
        + String.join(", pack:", Packs.NAMES)
        + ".";
  }

  private Function<Rule, String> padded(Function<Rule, String> cell) {
    int widest = rules.stream().map(cell).mapToInt(String::length).max().orElse(0);
    int width = Math.min(widest, WIDEST_COLUMN);
    return cell.andThen(text -> text + " ".repeat(Math.max(0, width - text.length()) + 2));
  }

  private static String describe(Rule rule) {
    List<String> alternatives =
        rule.replacement().alternatives().stream().map(Template::source).toList();
    boolean proposes =
        rule.target() instanceof RuleTarget.Units
            && rule.replacement().pick() != Replacement.Pick.NONE;
    return describe(rule.target())
        + (alternatives.isEmpty() ? "" : " -> " + quoted(alternatives))
        + (!proposes
                && (alternatives.isEmpty() || rule.replacement().pick() == Replacement.Pick.NONE)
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
    if (target instanceof RuleTarget.Units units) {
      return units.pattern().description();
    }
    return "/" + ((RuleTarget.Expression) target).regex().source() + "/";
  }

  private static String quoted(List<String> texts) {
    return "\"" + String.join("\", \"", texts) + "\"";
  }
}
