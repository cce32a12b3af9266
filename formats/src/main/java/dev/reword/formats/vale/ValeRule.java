package dev.reword.formats.vale;

import static java.util.Objects.requireNonNull;

import dev.reword.core.document.Zone;
import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexFlag;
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
import dev.reword.core.text.Text;
import dev.reword.formats.reading.Regexes;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The keys of a Vale rule, translated. */
final class ValeRule {
  private static final Map<String, RuleSeverity> LEVELS =
      Map.of(
          "suggestion",
          RuleSeverity.NOTE,
          "warning",
          RuleSeverity.WARNING,
          "error",
          RuleSeverity.ERROR);
  private static final String WORD_CHARACTER = "[\\p{L}\\p{N}_]";
  private static final String TOKENS_GROUP = "valeTokens";

  private final String id;
  private final Fields fields;
  private final @Nullable Zone zone;
  private final Platform platform;
  private final boolean ignoresCase;
  private final Edges edges;
  private final RuleTarget.MatchFilter exceptions;

  ValeRule(String id, Fields fields, @Nullable Zone zone, Platform platform) {
    this.id = id;
    this.fields = fields;
    this.zone = zone;
    this.platform = platform;
    this.ignoresCase = fields.optional("ignorecase", Node::flag, false);
    this.edges = fields.optional("nonword", Node::flag, false) ? Edges.CHARACTER : Edges.WORD;
    this.exceptions =
        fields.optional(
            "exceptions", node -> exceptions(node, platform), RuleTarget.MatchFilter.NONE);
  }

  List<Rule> substitutions() {
    String message = fields.required("message", Node::text);
    List<Rule> rules = new ArrayList<>();
    for (Node.Entry swap : fields.required("swap", ValeRule::swaps)) {
      Regex regex = compile(swap.key(), ignoresCase, swap.place(), platform);
      List<String> values = new ArrayList<>();
      swap.value().texts().forEach(value -> values.addAll(alternatives(value)));
      RuleTarget target =
          new RuleTarget.Expression(
              regex, edges, 0, zone, exceptions, RuleTarget.Scan.AFTER_WINNER);
      rules.add(
          rule(info(ValeMessage.ofSubstitution(message), swap.place()), target, regex, values));
    }
    return rules;
  }

  List<Rule> existence() {
    String raw = String.join("", fields.<List<String>>optional("raw", Node::texts, List.of()));
    List<Node> tokens = fields.optional("tokens", Node::oneOrMore, List.of());
    if (raw.isEmpty() && tokens.isEmpty()) {
      throw fields.mapping().fault("an existence rule needs \"tokens\" or \"raw\"");
    }
    FilePosition place = fields.mapping().place();
    String group =
        tokens.isEmpty()
            ? ""
            : (raw.isEmpty() ? "(?:" : "(?<" + TOKENS_GROUP + ">") + choices(tokens) + ")";
    Regex regex =
        compile(
            fields.optional("append", Node::flag, false) ? group + raw : raw + group,
            ignoresCase,
            place,
            platform);
    int edgeGroup = regex.groupNames().getOrDefault(TOKENS_GROUP, 0);
    Edges ownEdges = tokens.isEmpty() ? Edges.CHARACTER : edges;
    RuleTarget target =
        new RuleTarget.Expression(
            regex, ownEdges, edgeGroup, zone, exceptions, RuleTarget.Scan.AFTER_WINNER);
    FindingMessage message = ValeMessage.ofExistence(fields.required("message", Node::text));
    List<String> values = new ArrayList<>(fields.optional("action", ValeRule::action, List.of()));
    // The group around the tokens is not one of the rule's own.
    for (int number = Math.min(8, regex.groupCount() - 1);
        edgeGroup > 0 && number >= edgeGroup;
        number--) {
      int own = number;
      values.replaceAll(value -> value.replace("$" + own, "$" + (own + 1)));
    }
    return List.of(rule(info(message, place), target, regex, values));
  }

  /** Each token is compiled alone first, so that a fault is shown at its own line. */
  private String choices(List<Node> tokens) {
    List<String> patterns = new ArrayList<>();
    for (Node token : tokens) {
      if (!token.text().contains("\\")) {
        compile(token.text(), ignoresCase, token.place(), platform);
      }
      patterns.add(token.text());
    }
    return String.join("|", patterns);
  }

  private Rule rule(RuleInfo info, RuleTarget target, Regex regex, List<String> values) {
    List<Template> templates = new ArrayList<>();
    values.forEach(value -> templates.add(Template.of(value, regex, Template.Dollars.GROUPS)));
    boolean sure = values.size() == 1 && !values.get(0).contains("(");
    Replacement replacement =
        new Replacement(templates, sure ? Replacement.Pick.FIRST : Replacement.Pick.NONE);
    return new Rule(info, target, replacement, shaping(values.equals(List.of(""))))
        .withDoubtPolicy(DoubtPolicy.EVERY_REASON);
  }

  private Shaping shaping(boolean deletes) {
    if (deletes) {
      return Shaping.of(LetterCase.KEEP, Set.of(Repair.ARTICLE, Repair.DELETION, Repair.FULL_STOP));
    }
    if (ignoresCase) {
      return Shaping.of(
          LetterCase.KEEP_UNLESS_RECASING,
          Set.of(Repair.ARTICLE, Repair.TRAILING_SPACE, Repair.FULL_STOP, Repair.POSSESSIVE));
    }
    boolean capitalize = fields.optional("capitalize", Node::flag, false);
    return Shaping.of(
        capitalize ? LetterCase.FIRST_LETTER : LetterCase.AS_WRITTEN,
        Set.of(Repair.TRAILING_SPACE, Repair.FULL_STOP, Repair.POSSESSIVE));
  }

  private RuleInfo info(FindingMessage message, FilePosition place) {
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put("level", fields.optional("level", Node::text, "warning"));
    if (fields.has("link")) {
      properties.put("link", fields.required("link", Node::text));
    }
    RuleSeverity severity =
        fields.optional("level", node -> node.oneOf(LEVELS), RuleSeverity.WARNING);
    return new RuleInfo(id, message, severity, properties, ValeFormat.NAME, place);
  }

  /** Older styles write {@code swap} as a list of maps. */
  private static List<Node.Entry> swaps(Node swap) {
    List<Node.Entry> entries = new ArrayList<>();
    swap.oneOrMore().forEach(map -> entries.addAll(Fields.lenient(map).mapping().entries()));
    return entries;
  }

  private static List<String> action(Node node) {
    Fields action = Fields.lenient(node);
    List<String> values = new ArrayList<>();
    String name = action.optional("name", Node::text, "");
    if (name.equals("remove")) {
      values.add("");
    } else if (name.equals("replace")) {
      action
          .<List<String>>optional("params", Node::texts, List.of())
          .forEach(value -> values.addAll(alternatives(value)));
    }
    return values;
  }

  /** Cuts a value at each bar that has no backslash before it. */
  private static List<String> alternatives(String value) {
    List<String> alternatives = new ArrayList<>();
    String pending = "";
    List<String> pieces = Text.split(value, '|');
    for (int i = 0; i < pieces.size(); i++) {
      String piece = pieces.get(i);
      if (piece.endsWith("\\") && i < pieces.size() - 1) {
        pending += piece.substring(0, piece.length() - 1) + "|";
      } else {
        alternatives.add(pending + piece);
        pending = "";
      }
    }
    return alternatives;
  }

  private static RuleTarget.MatchFilter exceptions(Node list, Platform platform) {
    if (list.oneOrMore().isEmpty()) {
      return RuleTarget.MatchFilter.NONE;
    }
    String whole =
        "(?<!"
            + WORD_CHARACTER
            + ")(?:"
            + "(?:"
            + String.join(")|(?:", list.texts())
            + "))(?!"
            + WORD_CHARACTER
            + ")";
    Predicate<String> excepted =
        Regexes.finder(compile(whole, false, list.place(), platform), list.place());
    return (match, wordings) -> excepted.test(requireNonNull(match.group(0)));
  }

  private static Regex compile(
      String pattern, boolean ignoresCase, FilePosition place, Platform platform) {
    Set<RegexFlag> flags = EnumSet.of(RegexFlag.UNICODE, RegexFlag.PROSE, RegexFlag.GO_EXTRAS);
    if (ignoresCase) {
      flags.add(RegexFlag.IGNORE_CASE);
    }
    return Regexes.compile(pattern, flags, place, platform);
  }
}
