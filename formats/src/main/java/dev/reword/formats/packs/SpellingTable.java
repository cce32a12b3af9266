package dev.reword.formats.packs;

import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds the table of spellings to a pack as native rules, one for each form. They need no tagger, so
 * they miss nothing and also run in a browser.
 */
final class SpellingTable {
  private final boolean toAmerican;
  private final List<Node> rules;
  private final String file;
  private int line;

  private SpellingTable(RuleFile pack, boolean toAmerican) {
    this.toAmerican = toAmerican;
    rules = new ArrayList<>(requireNonNull(pack.tree().mapping().get("rules")).list());
    file = pack.name();
    line = Lines.breaksIn(pack.text());
  }

  /** The rules are made as a tree, since parsing so many as YAML would slow every start. */
  static RuleFile addTo(RuleFile pack, String table, boolean toAmerican) {
    SpellingTable spellings = new SpellingTable(pack, toAmerican);
    spellings.read(table);
    FilePosition place = pack.tree().place();
    Node.Entry rules = new Node.Entry("rules", new Node.Sequence(spellings.rules, place), place);
    return pack.withTree(new Node.Mapping(List.of(rules), place));
  }

  private void read(String table) {
    List<String> family = List.of();
    for (String row : Text.split(table, '\n')) {
      if (row.startsWith("#")) {
        continue;
      }
      List<String> words = Text.words(row).stream().map(word -> word.of(row)).toList();
      if (words.contains(":")) {
        family = words;
      } else if (!words.isEmpty() && (toAmerican || family.get(1).equals("="))) {
        for (String word : words) {
          addForms(word, family);
        }
      }
    }
  }

  private void addForms(String word, List<String> family) {
    String from = family.get(toAmerican ? 0 : 2).replace("_", "");
    String to = family.get(toAmerican ? 2 : 0).replace("_", "");
    for (String ending : family.subList(family.indexOf(":") + 1, family.size())) {
      String form = word + ending.replace("-", "");
      addRule(form.replace("~", from), form.replace("~", to));
    }
  }

  private void addRule(String find, String replace) {
    line++;
    FilePosition place = new FilePosition(file, line, 1);
    Node example =
        new Node.Mapping(
            List.of(
                entry("input", Capitals.capitalise(find), place),
                entry("output", Capitals.capitalise(replace), place)),
            place);
    Node.Entry examples =
        new Node.Entry("examples", new Node.Sequence(List.of(example), place), place);
    rules.add(
        new Node.Mapping(
            List.of(entry("find", find, place), entry("replace", replace, place), examples),
            place));
  }

  private static Node.Entry entry(String key, String text, FilePosition place) {
    return new Node.Entry(key, new Node.Scalar(text, Node.Style.QUOTED, place), place);
  }
}
