package dev.reword.grammar.doubt;

import dev.reword.core.engine.SourceFinding;
import dev.reword.core.rule.Doubt;
import dev.reword.formats.TestRewriter;
import dev.reword.formats.tree.Json;
import dev.reword.grammar.TaggedRules;
import java.util.List;

/**
 * Runs a rule that a table gives as {@code verb: old > new}, or for a pattern as {@code old > new}.
 */
final class RuleOutcome {
  private RuleOutcome() {}

  /**
   * The doubt of the first finding; if it has none, the rewritten text; "none" without a finding.
   */
  static String of(String rule, String text) {
    int colon = rule.indexOf(':');
    int arrow = rule.indexOf('>');
    Json keys =
        Json.of(colon < 0 ? "match" : "find", rule.substring(colon + 1, arrow).strip())
            .and("replace", rule.substring(arrow + 1).strip());
    TestRewriter rewriter =
        TaggedRules.rules(
            (colon < 0 ? keys : keys.and("inflect", rule.substring(0, colon))).toString());
    List<SourceFinding> findings = rewriter.check(text);
    if (findings.isEmpty()) {
      return "none";
    }
    Doubt doubt = findings.get(0).doubt();
    return doubt == null ? rewriter.apply(text) : doubt.id();
  }
}
