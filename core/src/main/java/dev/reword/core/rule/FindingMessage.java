package dev.reword.core.rule;

import java.util.ArrayList;
import java.util.List;

/** Words a finding. */
public interface FindingMessage {
  /** A sentence that names the match and the suggestions. */
  FindingMessage DEFAULT =
      (match, suggestions) -> {
        if (match.isEmpty() && suggestions.size() == 1) {
          return "Insert \"" + suggestions.get(0) + "\".";
        }
        if (suggestions.isEmpty()) {
          return "Avoid \"" + match + "\".";
        }
        List<String> quoted = new ArrayList<>();
        for (String suggestion : suggestions) {
          quoted.add(suggestion.isEmpty() ? "nothing" : "\"" + suggestion + "\"");
        }
        return suggestions.equals(List.of(""))
            ? "Remove \"" + match + "\"."
            : "Use " + String.join(" or ", quoted) + " instead of \"" + match + "\".";
      };

  static FindingMessage of(String text) {
    return (match, suggestions) -> text;
  }

  String about(String match, List<String> suggestions);

  /** The same for a match that has details, such as a count. */
  default String about(String match, List<String> suggestions, List<String> details) {
    return about(match, suggestions);
  }
}
