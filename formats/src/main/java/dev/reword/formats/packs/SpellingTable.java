package dev.reword.formats.packs;

import dev.reword.core.text.Capitals;
import dev.reword.core.text.Text;
import java.util.List;

/**
 * Writes the table of spellings out as native rules, one for each form. They need no tagger, so
 * they miss nothing and also run in a browser.
 */
final class SpellingTable {
  private SpellingTable() {}

  static String rules(String table, boolean toAmerican) {
    StringBuilder yaml = new StringBuilder();
    List<String> family = List.of();
    for (String line : Text.split(table, '\n')) {
      List<String> words = Text.words(line).stream().map(word -> word.of(line)).toList();
      if (line.startsWith("#")) {
        continue;
      }
      if (words.contains(":")) {
        family = words;
      } else if (!words.isEmpty() && (toAmerican || family.get(1).equals("="))) {
        for (String word : words) {
          addForms(word, family, toAmerican, yaml);
        }
      }
    }
    return yaml.toString();
  }

  private static void addForms(
      String word, List<String> family, boolean toAmerican, StringBuilder yaml) {
    for (String ending : family.subList(family.indexOf(":") + 1, family.size())) {
      String form = word + ending.replace("-", "");
      String find = form.replace("~", family.get(toAmerican ? 0 : 2).replace("_", ""));
      String replace = form.replace("~", family.get(toAmerican ? 2 : 0).replace("_", ""));
      yaml.append(
          "  - {find: "
              + find
              + ", replace: "
              + replace
              + ", examples: [{input: "
              + Capitals.capitalise(find)
              + ", output: "
              + Capitals.capitalise(replace)
              + "}]}\n");
    }
  }
}
