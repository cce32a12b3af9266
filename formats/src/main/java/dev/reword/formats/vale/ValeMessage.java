package dev.reword.formats.vale;

import dev.reword.core.rule.FindingMessage;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;

/** Fills in the marks of a Vale message: {@code %s} in order, or {@code %[2]s} by number. */
final class ValeMessage {
  private ValeMessage() {}

  static FindingMessage ofExistence(String template) {
    return (match, suggestions) -> fill(template, List.of(match));
  }

  static FindingMessage ofSubstitution(String template) {
    return (match, suggestions) ->
        suggestions.size() == 1
            ? fill(template, List.of(suggestions.get(0), match))
            : fill(withoutFirstQuotes(template), List.of(listOf(suggestions), match));
  }

  private static String listOf(List<String> suggestions) {
    if (suggestions.isEmpty()) {
      return "";
    }
    int last = suggestions.size() - 1;
    String others = String.join("', '", suggestions.subList(0, last));
    return "'" + others + (last > 1 ? "', or '" : "' or '") + suggestions.get(last) + "'";
  }

  private static String withoutFirstQuotes(String template) {
    int mark = template.indexOf("%s");
    int quote = Text.before(template, mark);
    boolean quoted = (quote == '\'' || quote == '"') && Text.at(template, mark + 2) == quote;
    return quoted
        ? template.substring(0, mark - 1) + "%s" + template.substring(mark + 3)
        : template;
  }

  private static String fill(String template, List<String> values) {
    List<TextEdit> marks = new ArrayList<>();
    int next = 0;
    for (int at = template.indexOf('%'); at >= 0; at = template.indexOf('%', at + 1)) {
      boolean numbered = template.startsWith("%[1]s", at) || template.startsWith("%[2]s", at);
      if (numbered || template.startsWith("%s", at)) {
        next = numbered ? template.charAt(at + 2) - '1' : next;
        marks.add(
            new TextEdit(
                at, template.indexOf('s', at) + 1, next < values.size() ? values.get(next) : ""));
        next++;
      } else if (template.startsWith("%%", at)) {
        marks.add(new TextEdit(at, at + 2, "%"));
        at++;
      }
    }
    return Text.trim(TextEdit.splice(template, marks));
  }
}
