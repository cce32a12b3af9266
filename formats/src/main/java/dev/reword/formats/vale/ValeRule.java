package dev.reword.formats.vale;

import static java.util.Objects.requireNonNull;

import dev.reword.core.document.ToolComment;
import dev.reword.core.pattern.UnitPattern;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.DoubtPolicy;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.FindingMessage;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleSeverity;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.Shaping.LetterCase;
import dev.reword.core.rule.Shaping.Repair;
import dev.reword.core.rule.Template;
import dev.reword.core.rule.UnitScope;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The keys that all kinds of Vale rule share, and what is made of them. */
final class ValeRule {
  final Fields fields;
  final ValePatterns patterns;
  final Edges edges;
  final TermSet exceptions;
  final ValeAction action;
  final String message;

  private final RuleTerms terms;
  private final UnitScope scope;
  private final RuleSeverity severity;
  private final Map<String, @Nullable Object> properties = new LinkedHashMap<>();
  private final int limit;

  ValeRule(Fields fields, RuleTerms terms, Platform platform) {
    this.fields = fields;
    this.terms = terms;
    ValeScope selectors = ValeScope.of(fields);
    scope =
        new UnitScope(
            place -> selectors.fits(place, terms.cutsSentences()),
            selectors.spansDocument(),
            terms.files(),
            terms.exclusions());
    patterns = new ValePatterns(platform, flag("ignorecase"), !selectors.namesSource());
    edges = flag("nonword") ? Edges.CHARACTER : Edges.WORD;
    TermSet accepted =
        fields.optional("vocab", Node::flag, true) ? terms.accepted() : TermSet.EMPTY;
    exceptions =
        fields.optional(
            "exceptions", node -> TermSet.of(node.oneOrMore(), accepted, platform), accepted);
    action = fields.optional("action", node -> ValeAction.read(node, platform), ValeAction.NONE);
    message = fields.required("message", Node::text);
    severity = severityOf(fields, terms.level());
    properties.put("level", ValeLevels.nameOf(severity));
    if (fields.has("link")) {
      properties.put("link", fields.required("link", Node::text));
    }
    int given = fields.optional("limit", ValeRule::wholeNumber, 0);
    limit = given > 0 ? given : RuleTarget.Units.UNLIMITED;
  }

  /** The level that a project gives wins over the rule's own. */
  static RuleSeverity severityOf(Fields rule, @Nullable String projectLevel) {
    return projectLevel != null
        ? requireNonNull(ValeLevels.NAMES.get(projectLevel))
        : rule.optional("level", node -> node.oneOf(ValeLevels.NAMES), RuleSeverity.WARNING);
  }

  static int wholeNumber(Node node) {
    return node.integer() == 0 ? 0 : node.count();
  }

  boolean flag(String key) {
    return fields.optional(key, Node::flag, false);
  }

  /** Drops the hits that hold an exception, and lets the action propose an edit for the others. */
  UnitPattern.@Nullable Hit refine(UnitPattern.Hit hit, String text) {
    String matched = hit.span().of(text);
    if (exceptions.occursIn(matched)) {
      return null;
    }
    UnaryOperator<String> change = action.change();
    if (change == null || !hit.proposals().isEmpty()) {
      return hit;
    }
    String changed = change.apply(matched);
    return changed.equals(matched) ? hit : hit.proposing(changed);
  }

  /** A rule of this file with the values of its action as suggestions. */
  Rule with(UnitPattern pattern, UnitPattern.Refinement refinement) {
    Replacement replacement = Replacement.ofTexts(action.values(), pickOf(action.values()));
    return with(
        pattern, refinement, replacement, ValeMessage.ofMatch(message), fields.mapping().place());
  }

  Rule with(
      UnitPattern pattern,
      UnitPattern.Refinement refinement,
      Replacement replacement,
      FindingMessage words,
      FilePosition place) {
    // A heading may hold names, so no new capitals for a whole one are mechanical.
    DoubtPolicy.Trust inProject =
        pattern instanceof ValeCapitalization
            ? DoubtPolicy.Trust.NO_EDITS
            : DoubtPolicy.Trust.MECHANICAL_EDITS;
    return new Rule(
            new RuleInfo(terms.id(), words, severity, properties, ValeFormat.NAME, place),
            new RuleTarget.Units(scope, pattern, refinement, limit, fields.has("swap")),
            replacement,
            shapingOf(replacement))
        .withDoubtPolicy(
            DoubtPolicy.EVERY_REASON.trusting(
                terms.isTrusted() ? DoubtPolicy.Trust.ALL_EDITS : inProject))
        .obeying(Set.of(ToolComment.VALE));
  }

  /** Several values, or one such as "pilot(s)", leave a choice to the user. */
  Replacement.Pick pickOf(List<String> values) {
    boolean isChoice = values.size() > 1 || values.stream().anyMatch(value -> value.contains("("));
    return isChoice || (values.isEmpty() && action.change() == null)
        ? Replacement.Pick.NONE
        : Replacement.Pick.FIRST;
  }

  private Shaping shapingOf(Replacement replacement) {
    List<Template> templates = replacement.alternatives();
    if (templates.isEmpty()) {
      // What is proposed has been made from the match, and so has its capitals and its spaces.
      return Shaping.of(LetterCase.AS_WRITTEN, Set.of(Repair.SHARED_WORDS));
    }
    if (templates.size() == 1 && templates.get(0).source().isEmpty()) {
      return Shaping.of(LetterCase.KEEP, Set.of(Repair.ARTICLE, Repair.DELETION, Repair.FULL_STOP));
    }
    if (patterns.ignoresCase()) {
      return Shaping.of(
          LetterCase.KEEP_UNLESS_RECASING,
          Set.of(Repair.ARTICLE, Repair.TRAILING_SPACE, Repair.FULL_STOP, Repair.POSSESSIVE));
    }
    return Shaping.of(
        flag("capitalize") ? LetterCase.FIRST_LETTER : LetterCase.AS_WRITTEN,
        Set.of(Repair.TRAILING_SPACE, Repair.FULL_STOP, Repair.POSSESSIVE));
  }
}
