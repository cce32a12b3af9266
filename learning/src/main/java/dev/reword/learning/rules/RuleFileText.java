package dev.reword.learning.rules;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.formats.tree.Json;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a native rule file. Every value stays text, whatever it holds. */
final class RuleFileText {
  /** An input, with its output; null if the rule is to find nothing in it. */
  record Sample(String input, @Nullable String output) {}

  private final StringBuilder rules = new StringBuilder();

  /** The comment is left out if it is empty, and must hold no user's text. */
  void add(String comment, Map<String, String> keys, List<Sample> examples) {
    rules
        .append(rules.isEmpty() ? "" : "\n")
        .append(comment.isEmpty() ? "" : "  # " + comment + "\n");
    String indent = "  - ";
    for (Map.Entry<String, String> key : keys.entrySet()) {
      rules
          .append(indent)
          .append(key.getKey())
          .append(": ")
          .append(scalar(key.getValue()))
          .append('\n');
      indent = "    ";
    }
    rules.append(examples.isEmpty() ? "" : "    examples:\n");
    for (Sample example : examples) {
      rules.append("      - input: ").append(Json.write(example.input)).append('\n');
      if (example.output != null) {
        rules.append("        output: ").append(Json.write(example.output)).append('\n');
      }
    }
  }

  @Override
  public String toString() {
    return rules.isEmpty() ? "rules: []\n" : "rules:\n" + rules;
  }

  /** Other tools that read the file would take some bare words for flags. */
  private static String scalar(String text) {
    boolean isPlain =
        Characters.isLetter(Text.at(text, 0))
            && Characters.isLetter(Text.before(text, text.length()))
            && Text.all(text, c -> Characters.isLetter(c) || c == ' ' || c == '-')
            && !Text.wordSet("y n yes no on off true false null").contains(Text.lower(text));
    return isPlain ? text : Json.write(text);
  }
}
