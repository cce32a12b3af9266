package dev.reword.formats.vale;

import dev.reword.core.rule.FindingMessage;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;

/** Fills in the marks of a Vale message: {@code %s} in order, or {@code %[2]s} by number. */
final class ValeMessage {
  private ValeMessage() {}

  /** Speaks of the details of a match if it has any, or else of the match and its suggestion. */
  static FindingMessage ofMatch(String template) {
    return new FindingMessage() {
      @Override
      public String about(String match, List<String> suggestions) {
        return fill(
            template,
            List.of(match, suggestions.size() == 1 ? suggestions.get(0) : listOf(suggestions)));
      }

      @Override
      public String about(String match, List<String> suggestions, List<String> details) {
        return details.isEmpty() ? about(match, suggestions) : fill(template, details);
      }
    };
  }

  /** For a swap whose value is no text to write. */
  static FindingMessage ofAdvice(String template, String advice) {
    return (match, suggestions) -> fill(template, List.of(advice, match));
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
      boolean numbered =
          template.startsWith("%[", at)
              && "123456789".indexOf(Text.at(template, at + 2)) >= 0
              && template.startsWith("]s", at + 3);
      if (numbered || template.startsWith("%s", at) || template.startsWith("%d", at)) {
        next = numbered ? template.charAt(at + 2) - '1' : next;
        marks.add(
            new TextEdit(
                at,
                at + (numbered ? "%[1]s" : "%s").length(),
                next < values.size() ? values.get(next) : ""));
        next++;
      } else if (template.startsWith("%%", at)) {
        marks.add(new TextEdit(at, at + 2, "%"));
        at++;
      }
    }
    return Text.trim(TextEdit.splice(template, marks));
  }
}
