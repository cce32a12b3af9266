package dev.reword.formats.nativerules;

import dev.reword.core.english.WordClass;
import dev.reword.core.pattern.TokenPattern;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexFlag;
import dev.reword.core.rule.DoubtPolicy;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.FindingMessage;
import dev.reword.core.rule.PhraseEquality;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleExample;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleSeverity;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.Shaping.LetterCase;
import dev.reword.core.rule.Shaping.Repair;
import dev.reword.core.rule.Template;
import dev.reword.core.rule.UrlFilter;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TypoHints;
import dev.reword.formats.packs.Packs;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RegexLiteral;
import dev.reword.formats.reading.Regexes;
import dev.reword.formats.reading.UrlPatterns;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads one native rule. */
public final class NativeRule {
  static final List<String> KEYS =
      List.of(
          "find",
          "regex",
          "match",
          "replace",
          "case",
          "word",
          "inflect",
          "agree",
          "id",
          "message",
          "severity",
          "pick",
          "urls",
          "examples");

  /** The built-in packs also say where a rule is unsafe, and which rules stand or fall together. */
  private static final List<String> PACK_KEYS =
      Stream.concat(KEYS.stream(), Stream.of("safeIn", "unsafeIn", "allOrNone")).toList();

  private static final List<String> PATTERN_KEYS = List.of("find", "regex", "match");
  private static final Map<String, LetterCase> CASES =
      Map.of("keep", LetterCase.KEEP, "exact", LetterCase.AS_WRITTEN);
  private static final Map<String, WordClass> WORD_CLASSES =
      Map.of("noun", WordClass.NOUN, "verb", WordClass.VERB, "adjective", WordClass.ADJECTIVE);
  private static final Map<String, RuleSeverity> SEVERITIES =
      Map.of(
          "note", RuleSeverity.NOTE, "warning", RuleSeverity.WARNING, "error", RuleSeverity.ERROR);
  private static final Map<String, Replacement.Pick> PICKS =
      Map.of("first", Replacement.Pick.FIRST, "random", Replacement.Pick.RANDOM);

  private final Fields fields;
  private final ReadingContext context;
  private final LetterCase letterCase;
  private final Edges edges;

  private NativeRule(Fields fields, ReadingContext context) {
    this.fields = fields;
    this.context = context;
    this.letterCase = fields.optional("case", node -> node.oneOf(CASES), LetterCase.KEEP);
    Edges whole = fields.has("agree") ? Edges.SUBJECT : Edges.WORD;
    this.edges = fields.optional("word", Node::flag, true) ? whole : Edges.CHARACTER;
  }

  /** Reads a rule that a file of the named format holds. */
  public static Rule read(Node node, String format, ReadingContext context) {
    return new NativeRule(Fields.of(node).allowOnly(isInPack(context) ? PACK_KEYS : KEYS), context)
        .rule(format);
  }

  private Rule rule(String format) {
    List<String> given = PATTERN_KEYS.stream().filter(fields::has).toList();
    if (given.isEmpty()) {
      throw fields.mapping().fault("it needs \"find\", \"regex\" or \"match\"");
    }
    if (given.size() > 1) {
      throw fields.fault(
          given.get(1),
          "a rule has \"" + given.get(0) + "\" or \"" + given.get(1) + "\", not both");
    }
    if (fields.has("inflect") && !fields.has("find")) {
      throw fields.fault("inflect", "it goes with \"find\" only");
    }
    RuleTarget target =
        switch (given.get(0)) {
          case "find" -> phrases();
          case "regex" -> new RuleTarget.Expression(fields.required("regex", this::regex), edges);
          default ->
              new RuleTarget.Tokens(fields.required("match", node -> tokenPattern(node, context)));
        };
    return new Rule(
        info(format, given.get(0)),
        target,
        new Replacement(
            fields.optional("replace", node -> templates(node, target), List.of()),
            fields.optional("pick", node -> node.oneOf(PICKS), Replacement.Pick.FIRST)),
        shaping(),
        fields.optional(
            "urls",
            node -> UrlPatterns.anyOf(node.oneOrMore(), context.platform()),
            UrlFilter.EVERYWHERE),
        fields.optional("examples", NativeRule::examples, List.of()),
        doubtPolicy());
  }

  /** A plain phrase or regex is its author's explicit wish, unless that author is Reword. */
  private DoubtPolicy doubtPolicy() {
    boolean trustsGrammar = fields.has("inflect") || fields.has("match") || fields.has("agree");
    if (!trustsGrammar && !isInPack(context)) {
      return DoubtPolicy.NEVER;
    }
    return new DoubtPolicy(
        DoubtPolicy.Checks.ALL,
        fields.optional("safeIn", this::tokenPatterns, List.of()),
        fields.optional("unsafeIn", this::tokenPatterns, List.of()),
        fields.has("agree") || fields.optional("allOrNone", Node::flag, false),
        true);
  }

  private List<TokenPattern> tokenPatterns(Node patterns) {
    return patterns.oneOrMore().stream()
        .<TokenPattern>map(node -> context.lazyPattern(node.text()))
        .toList();
  }

  private static boolean isInPack(ReadingContext context) {
    return Packs.isPack(context.file().identity());
  }

  private RuleInfo info(String format, String patternKey) {
    String pattern = fields.required(patternKey, Node::texts).get(0);
    return new RuleInfo(
        fields.optional("id", Node::text, pattern),
        fields.optional(
            "message", node -> FindingMessage.of(Text.trim(node.text())), FindingMessage.DEFAULT),
        fields.optional("severity", node -> node.oneOf(SEVERITIES), RuleSeverity.WARNING),
        Map.of(),
        format,
        fields.mapping().place());
  }

  private RuleTarget phrases() {
    WordClass inflect =
        fields.has("inflect") ? fields.required("inflect", node -> node.oneOf(WORD_CLASSES)) : null;
    PhraseEquality equality =
        letterCase == LetterCase.KEEP ? PhraseEquality.ANY_CASE : PhraseEquality.SAME_CASE;
    return new RuleTarget.Phrases(
        fields.required("find", NativeRule::phraseList), equality, edges, inflect);
  }

  private static List<String> phraseList(Node node) {
    if (node.oneOrMore().isEmpty()) {
      throw node.fault("the list is empty");
    }
    for (Node phrase : node.oneOrMore()) {
      if (Text.all(phrase.text(), c -> Characters.isSpace(c) || Characters.isInvisible(c))) {
        throw phrase.fault("the phrase is empty (to match spaces alone, use \"regex\")");
      }
    }
    return node.texts();
  }

  static TokenPattern tokenPattern(Node node, ReadingContext context) {
    if (!node.isText() || (node instanceof Node.Scalar scalar && scalar.cutAtHash())) {
      throw node.fault(
          "expected a pattern in quotes (in YAML, #, [ and { have a meaning of their own)");
    }
    return context.pattern(node);
  }

  private Regex regex(Node node) {
    if (node.text().isEmpty()) {
      throw node.fault("the pattern is empty");
    }
    if (node.text().indexOf('\b') >= 0) {
      throw node.fault("in double quotes \\b is a backspace; write \\\\b, or use single quotes");
    }
    RegexLiteral literal = RegexLiteral.parse(node.text());
    if (literal != null && Text.all(literal.flags(), c -> "gimu".indexOf(c) >= 0)) {
      context.warn(node.place(), "a regex is written without slashes; this one looks for them");
    }
    Set<RegexFlag> flags = EnumSet.of(RegexFlag.UNICODE, RegexFlag.PROSE);
    if (letterCase == LetterCase.KEEP) {
      flags.add(RegexFlag.IGNORE_CASE);
    }
    return Regexes.compile(node.text(), flags, node.place(), context.platform());
  }

  private static List<Template> templates(Node node, RuleTarget target) {
    if (node.isNull() && !node.isText()) {
      throw node.fault(
          "it has no value (write \"\" to delete, or leave the key out to only report)");
    }
    List<Template> templates = new ArrayList<>();
    for (String text : node.texts()) {
      if (target instanceof RuleTarget.Expression expression) {
        templates.add(Template.of(text, expression.regex(), Template.Dollars.GROUPS));
      } else if (target instanceof RuleTarget.Tokens tokens
          && !(tokens.pattern() instanceof TokenPattern.Uncompiled)) {
        requireCaptures(text, tokens.pattern().captureNames(), node);
        templates.add(Template.ofCaptures(text, tokens.pattern().captureNames()));
      } else {
        templates.add(Template.literal(text));
      }
    }
    return templates;
  }

  /** A misspelt name would otherwise be written into the document. */
  private static void requireCaptures(String template, List<String> names, Node node) {
    String text = template.replace("$$", "");
    for (int at = text.indexOf("$<"); at >= 0; at = text.indexOf("$<", at + 1)) {
      int end = text.indexOf('>', at);
      String name = end < 0 ? null : text.substring(at + 2, end);
      if (name != null && !names.contains(name)) {
        throw node.fault(
            "the pattern has no capture \"" + name + "\"" + TypoHints.hint(name, names));
      }
    }
  }

  private Shaping shaping() {
    Set<Repair> repairs = EnumSet.of(Repair.ARTICLE);
    if (!fields.has("regex")) {
      repairs.add(Repair.GAPS);
      repairs.add(Repair.FULL_STOP);
      repairs.add(Repair.GROWTH);
    }
    if (fields.has("agree")) {
      repairs.add(
          fields.required(
              "agree",
              node ->
                  node.oneOf(
                      Map.of("plural", Repair.PLURAL_VERBS, "singular", Repair.SINGULAR_VERBS))));
    }
    if (edges != Edges.CHARACTER) {
      repairs.add(Repair.DELETION);
      repairs.add(Repair.POSSESSIVE);
    }
    return Shaping.of(letterCase, repairs);
  }

  private static List<RuleExample> examples(Node node) {
    List<RuleExample> examples = new ArrayList<>();
    for (Node item : node.list()) {
      Fields example = Fields.of(item).allowOnly(List.of("input", "output"));
      String output = example.has("output") ? example.required("output", Node::text) : null;
      examples.add(new RuleExample(example.required("input", Node::text), output, item.place()));
    }
    return examples;
  }
}
