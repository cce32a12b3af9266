package dev.reword.formats;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleSet;
import dev.reword.formats.reading.IdPattern;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The ids of rules that are switched off. In each, {@code *} stands for any text. */
final class DisabledIds {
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
      String warning = pattern.warningAmong(ids, noun + " to disable");
      if (warning != null) {
        warnings.accept(pattern.place() + ": " + warning);
      }
    }
  }

  private boolean disables(Rule rule) {
    return patterns.stream().anyMatch(pattern -> pattern.fits(rule.id()));
  }
}
