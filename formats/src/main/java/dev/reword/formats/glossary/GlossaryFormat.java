package dev.reword.formats.glossary;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.text.Text;
import dev.reword.formats.nativerules.NativeRule;
import dev.reword.formats.reading.ProblemCollector;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a table of terms, each row as a native rule. */
public final class GlossaryFormat implements RuleFormat {
  private static final List<String> CHOICE_COLUMNS = List.of("case", "word", "inflect");

  @Override
  public String name() {
    return "glossary";
  }

  @Override
  public boolean recognises(RuleFile file) {
    return file.hasExtension("csv") || file.hasExtension("tsv");
  }

  @Override
  public List<String> settings() {
    return List.of("from", "to");
  }

  @Override
  public RuleSet read(RuleFile file, ReadingContext context) {
    GlossaryTable table = GlossaryTable.of(file);
    String from = context.settings().get("from", Node::text, "");
    String to = context.settings().get("to", Node::text, "");
    GlossaryHeader header = table.header();
    GlossaryColumns columns =
        header == null ? GlossaryColumns.WITHOUT_HEADER : header.columns(from, to);
    table.titles().forEach(title -> warnIfLikeRule(title, context));
    List<Rule> rules = new ArrayList<>();
    ProblemCollector problems = new ProblemCollector();
    for (GlossaryRow row : table.rows()) {
      if (fits(row.field(columns.sourceLanguage()), from)
          && fits(row.field(columns.targetLanguage()), to)) {
        problems.attempt(
            () -> "line " + row.place().line(), () -> rules.add(rule(row, columns, context)));
      }
    }
    problems.throwIfAny();
    if (rules.isEmpty()) {
      context.warn(FilePosition.of(file.name()), "no row of this glossary gives a rule");
    }
    return RuleSet.ofProse(rules);
  }

  private static void warnIfLikeRule(GlossaryRow title, ReadingContext context) {
    if (title.filledFields() > 1) {
      context.warn(
          title.place(),
          "line "
              + title.place().line()
              + " stands above the header, so it is a title and no rule");
    }
  }

  private Rule rule(GlossaryRow row, GlossaryColumns columns, ReadingContext context) {
    if (row.fields().size() < 2) {
      throw new RuleFault(
          row.place(), "the row has one field, but needs a term and its replacement");
    }
    String term = row.field(columns.source());
    if (term.isEmpty()) {
      throw new RuleFault(row.place(), "the row has no term to find");
    }
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put("find", term);
    keys.put("replace", row.field(columns.target()));
    columns.ruleKeys().forEach((key, column) -> keys.put(key, row.field(column)));
    // Spreadsheets write TRUE, and capitalise what is typed into a cell.
    CHOICE_COLUMNS.forEach(key -> keys.put(key, Text.lower(keys.getOrDefault(key, ""))));
    keys.values().removeIf(String::isEmpty);
    return NativeRule.read(Node.Mapping.of(keys, row.place()), name(), context);
  }

  private static boolean fits(String language, String wanted) {
    return language.isEmpty() || wanted.isEmpty() || language.equalsIgnoreCase(wanted);
  }
}
