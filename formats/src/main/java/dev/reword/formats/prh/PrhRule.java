package dev.reword.formats.prh;

import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Flag;
import dev.reword.core.regex.Regex;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.Example;
import dev.reword.core.rule.Label;
import dev.reword.core.rule.Message;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Severity;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.Target;
import dev.reword.core.rule.Template;
import dev.reword.core.rule.UrlFilter;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.Regexes;
import dev.reword.formats.reading.Slashed;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads one prh rule. */
final class PrhRule {
  private static final Set<Flag> FLAGS = Set.of(Flag.UNICODE, Flag.MULTILINE, Flag.GO_EXTRAS);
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
    Target.Veto veto =
        (match, wordings) ->
            wordings.get(0).text().equals(match.group(0))
                || (mustBeEmpty > 0 && !Objects.toString(match.group(mustBeEmpty), "").isEmpty());
    Message message =
        fields.optional("prh", text -> Message.of(Text.trim(text.text())), Message.DEFAULT);
    return new Rule(
        new Label(expected, message, Severity.WARNING, Map.of(), PrhFormat.NAME, node.place()),
        new Target.Expression(regex, Edges.CHARACTER, 0, null, veto, Target.Scan.AFTER_OWN_MATCH),
        Replacement.of(Template.of(expected, regex, Template.Dollars.TWO_DIGITS)),
        Shaping.asWritten(),
        UrlFilter.EVERYWHERE,
        fields.optional("specs", PrhRule::specs, List.of()));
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
      Slashed slashed = Slashed.parse(pattern.text());
      if (slashed == null || !Text.all(slashed.flags(), c -> "gimy".indexOf(c) >= 0)) {
        choices.add(Regex.quote(pattern.text()));
        continue;
      }
      // A back-reference counts the groups of the whole list, so it cannot be checked alone.
      if (patterns.oneOrMore().size() == 1 || !slashed.body().contains("\\")) {
        Regexes.compile(slashed.body(), FLAGS, pattern.place(), platform);
      }
      choices.add((slashed.flags().contains("i") ? "(?i:" : "(?:") + slashed.body() + ")");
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

  private static List<Example> specs(Node list) {
    List<Example> examples = new ArrayList<>();
    for (Node spec : list.list()) {
      Fields fields = Fields.lenient(spec);
      examples.add(
          new Example(
              fields.optional("from", Node::text, ""),
              fields.optional("to", Node::text, ""),
              spec.place()));
    }
    return examples;
  }
}
