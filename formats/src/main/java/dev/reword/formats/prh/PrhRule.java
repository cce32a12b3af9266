package dev.reword.formats.prh;

import dev.reword.core.document.ToolComment;
import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexFlag;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.FindingMessage;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleExample;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleSeverity;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.Template;
import dev.reword.core.rule.UrlFilter;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.RegexLiteral;
import dev.reword.formats.reading.Regexes;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads one prh rule. */
final class PrhRule {
  private static final Set<RegexFlag> FLAGS =
      Set.of(RegexFlag.UNICODE, RegexFlag.MULTILINE, RegexFlag.GO_EXTRAS);
  private static final int TO_FULL_WIDTH = 'Ａ' - 'A';

  private PrhRule() {}

  static Rule read(Node node, Platform platform) {
    Fields fields =
        Fields.lenient(
            node.isText() ? Node.Mapping.of(Map.of("expected", node.text()), node.place()) : node);
    String expected = fields.required("expected", Node::text);
    Regex regex =
        Regexes.compile(pattern(fields, expected, platform), FLAGS, node.place(), platform);
    int mustBeEmpty = fields.optional("regexpMustEmpty", group -> groupNumber(group, regex), 0);
    RuleTarget.MatchFilter filter =
        (match, wordings) ->
            wordings.get(0).text().equals(match.group(0))
                || (mustBeEmpty > 0 && !Objects.toString(match.group(mustBeEmpty), "").isEmpty());
    FindingMessage message =
        fields.optional(
            "prh", text -> FindingMessage.of(Text.trim(text.text())), FindingMessage.DEFAULT);
    return new Rule(
            new RuleInfo(
                expected, message, RuleSeverity.WARNING, Map.of(), PrhFormat.NAME, node.place()),
            new RuleTarget.Expression(
                regex, Edges.CHARACTER, filter, RuleTarget.Scan.AFTER_OWN_MATCH),
            Replacement.of(Template.of(expected, regex, Template.Dollars.TWO_DIGITS)),
            Shaping.asWritten(),
            UrlFilter.EVERYWHERE,
            fields.optional("specs", PrhRule::specs, List.of()))
        .obeying(Set.of(ToolComment.TEXTLINT_DISABLE, ToolComment.PRH_DISABLE));
  }

  private static String pattern(Fields fields, String expected, Platform platform) {
    String key = fields.has("pattern") ? "pattern" : "patterns";
    List<String> choices = fields.optional(key, node -> choices(node, platform), List.of());
    if (choices.isEmpty() && expected.isEmpty()) {
      throw fields.fault("expected", "it is empty, and there is no pattern");
    }
    String pattern = choices.isEmpty() ? inAnyWidthAndCase(expected) : String.join("|", choices);
    boolean bounded =
        fields.optional(
            "options",
            node -> Fields.lenient(node).optional("wordBoundary", Node::flag, false),
            false);
    return bounded ? "\\b(?:" + pattern + ")\\b" : pattern;
  }

  private static List<String> choices(Node patterns, Platform platform) {
    List<String> choices = new ArrayList<>();
    for (Node pattern : patterns.oneOrMore()) {
      if (pattern.text().isEmpty()) {
        throw pattern.fault("the pattern is empty");
      }
      RegexLiteral literal = RegexLiteral.parse(pattern.text());
      if (literal == null || !Text.all(literal.flags(), c -> "gimy".indexOf(c) >= 0)) {
        choices.add(Regex.quote(pattern.text()));
        continue;
      }
      // A back-reference counts the groups of the whole list, so it cannot be checked alone.
      if (patterns.oneOrMore().size() == 1 || !literal.body().contains("\\")) {
        Regexes.compile(literal.body(), FLAGS, pattern.place(), platform);
      }
      choices.add((literal.flags().contains("i") ? "(?i:" : "(?:") + literal.body() + ")");
    }
    return choices;
  }

  private static String inAnyWidthAndCase(String text) {
    StringBuilder pattern = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      String c = text.substring(i, i + 1);
      if (Characters.isAsciiLetterOrDigit(c.charAt(0))) {
        char upper = Text.upper(c).charAt(0);
        char lower = Text.lower(c).charAt(0);
        pattern.append('[').append(upper).append(lower);
        pattern
            .append((char) (upper + TO_FULL_WIDTH))
            .append((char) (lower + TO_FULL_WIDTH))
            .append(']');
      } else {
        pattern.append(Regex.quote(c));
      }
    }
    return pattern.toString();
  }

  private static int groupNumber(Node node, Regex regex) {
    for (int number = 1; number <= regex.groupCount(); number++) {
      if (node.text().equals("$" + number)) {
        return number;
      }
    }
    throw node.fault(
        "the pattern has no group \"" + node.text() + "\" (groups are written $1, $2 and so on)");
  }

  private static List<RuleExample> specs(Node list) {
    List<RuleExample> examples = new ArrayList<>();
    for (Node spec : list.list()) {
      Fields fields = Fields.lenient(spec);
      examples.add(
          new RuleExample(
              fields.optional("from", Node::text, ""),
              fields.optional("to", Node::text, ""),
              spec.place()));
    }
    return examples;
  }
}
