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
import dev.reword.formats.reading.Settings;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a table of terms, each row as a native rule. */
public final class GlossaryFormat implements RuleFormat {
  private static final List<String> TEXT_COLUMNS = List.of("id", "message");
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
    List<Rule> rules = new ArrayList<>();
    ProblemCollector problems = new ProblemCollector();
    for (GlossaryRow row : table.rows()) {
      if (table.header() != null || fitsLanguages(row, context.settings())) {
        problems.attempt(
            () -> "line " + row.place().line(),
            () -> rules.add(rule(row, table.header(), context)));
      }
    }
    problems.throwIfAny();
    if (rules.isEmpty()) {
      context.warn(FilePosition.of(file.name()), "no row of this glossary gives a rule");
    }
    return RuleSet.ofProse(rules);
  }

  private Rule rule(GlossaryRow row, @Nullable GlossaryRow header, ReadingContext context) {
    if (row.fields().size() < 2) {
      throw new RuleFault(
          row.place(), "the row has one field, but needs a term and its replacement");
    }
    String term = row.field(header == null ? 0 : header.sourceColumn());
    if (term.isEmpty()) {
      throw new RuleFault(row.place(), "the row has no term to find");
    }
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put("find", term);
    keys.put("replace", row.field(header == null ? 1 : header.targetColumn()));
    if (header != null) {
      TEXT_COLUMNS.forEach(key -> keys.put(key, row.field(header.column(Set.of(key)))));
      // Spreadsheets write TRUE, and capitalise what is typed into a cell.
      CHOICE_COLUMNS.forEach(
          key -> keys.put(key, Text.lower(row.field(header.column(Set.of(key))))));
    }
    keys.values().removeIf(String::isEmpty);
    return NativeRule.read(Node.Mapping.of(keys, row.place()), name(), context);
  }

  private static boolean fitsLanguages(GlossaryRow row, Settings settings) {
    return fits(row.field(2), settings.get("from", Node::text, ""))
        && fits(row.field(3), settings.get("to", Node::text, ""));
  }

  private static boolean fits(String language, String wanted) {
    return language.isEmpty() || wanted.isEmpty() || language.equalsIgnoreCase(wanted);
  }
}
