package dev.reword.formats.vale;

import dev.reword.core.rule.RuleSeverity;
import dev.reword.core.text.Text;
import java.util.Map;

/** Vale's levels of alerts. */
final class ValeLevels {
  static final Map<String, RuleSeverity> NAMES =
      Map.of(
          "suggestion", RuleSeverity.NOTE,
          "warning", RuleSeverity.WARNING,
          "error", RuleSeverity.ERROR);

  private ValeLevels() {}

  static String nameOf(RuleSeverity severity) {
    return severity == RuleSeverity.NOTE ? "suggestion" : Text.lower(severity.name());
  }
}
