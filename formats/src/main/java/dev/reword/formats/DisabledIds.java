package dev.reword.formats;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.text.Text;
import dev.reword.core.text.TypoHints;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The ids of rules that are switched off. In each, {@code *} stands for any text. */
final class DisabledIds {
  /**
   * One id.
   *
   * @param parts the texts between its stars
   */
  private record IdPattern(String typed, List<String> parts, FilePosition place) {
    IdPattern(String typed, FilePosition place) {
      this(typed, Text.split(typed, '*'), place);
    }

    boolean fits(String id) {
      if (parts.size() == 1) {
        return id.equals(typed);
      }
      int at = id.startsWith(parts.get(0)) ? parts.get(0).length() : -1;
      for (int i = 1; i < parts.size() - 1 && at >= 0; i++) {
        int found = id.indexOf(parts.get(i), at);
        at = found < 0 ? -1 : found + parts.get(i).length();
      }
      String last = parts.get(parts.size() - 1);
      return at >= 0 && id.length() - at >= last.length() && id.endsWith(last);
    }
  }

  private final List<IdPattern> patterns = new ArrayList<>();

  static DisabledIds in(List<Node> entries) {
    DisabledIds ids = new DisabledIds();
    entries.forEach(entry -> ids.add(entry.text(), entry.place()));
    return ids;
  }

  void add(String id, FilePosition place) {
    patterns.add(new IdPattern(id, place));
  }

  RuleSet removeFrom(RuleSet rules) {
    return patterns.isEmpty() ? rules : rules.only(rule -> !disables(rule));
  }

  /**
   * Names each id that fits none of the rules.
   *
   * @param noun what the message calls these rules
   */
  void warnOfUnused(RuleSet rules, String noun, Consumer<String> warnings) {
    if (patterns.isEmpty()) {
      return;
    }
    Set<String> ids = new LinkedHashSet<>();
    rules.rules().forEach(rule -> ids.add(rule.id()));
    for (IdPattern pattern : patterns) {
      if (ids.stream().noneMatch(pattern::fits)) {
        String nearest = TypoHints.nearest(pattern.typed, ids);
        String hint = nearest == null ? "" : " (did you mean \"" + nearest + "\"?)";
        warnings.accept(
            pattern.place + ": \"" + pattern.typed + "\" fits no " + noun + " to disable" + hint);
      }
    }
  }

  private boolean disables(Rule rule) {
    return patterns.stream().anyMatch(pattern -> pattern.fits(rule.id()));
  }
}
