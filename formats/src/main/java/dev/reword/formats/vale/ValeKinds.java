package dev.reword.formats.vale;

import dev.reword.core.pattern.UnitPattern;
import dev.reword.core.regex.Regex;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.TypoHints;
import dev.reword.core.unit.MatchCount;
import dev.reword.core.unit.MixedVariants;
import dev.reword.core.unit.RegexMatches;
import dev.reword.core.unit.RepeatedToken;
import dev.reword.core.unit.UndefinedTerm;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Reads each kind of rule, by its key {@code extends}. */
final class ValeKinds {
  /** These need a dictionary, a formula or an interpreter, and stay with Vale. */
  static final List<String> NOT_RUN = List.of("readability", "metric", "spelling", "script");

  private static final String TOKENS_GROUP = "valeTokens";
  private static final List<String> RUN =
      List.of(
          "existence",
          "substitution",
          "occurrence",
          "repetition",
          "consistency",
          "conditional",
          "capitalization",
          "sequence");
  private static final UnitPattern.Refinement UNCHANGED = (hit, text) -> hit;

  private final ValeRule rule;
  private final Fields fields;
  private final ReadingContext context;

  private ValeKinds(ValeRule rule, ReadingContext context) {
    this.rule = rule;
    this.fields = rule.fields;
    this.context = context;
  }

  static List<Rule> read(Fields fields, RuleTerms terms, ReadingContext context) {
    Node kind = fields.required("extends", node -> node);
    if (!RUN.contains(kind.text())) {
      throw kind.fault(
          "Vale has no kind of rule \"" + kind.text() + "\"" + TypoHints.hint(kind.text(), RUN));
    }
    return new ValeKinds(new ValeRule(fields, terms, context.platform()), context)
        .read(kind.text());
  }

  /** Older styles write a map as a list of maps. */
  static List<Node.Entry> pairsIn(Node pairs) {
    List<Node.Entry> entries = new ArrayList<>();
    pairs.oneOrMore().forEach(map -> entries.addAll(Fields.lenient(map).mapping().entries()));
    return entries;
  }

  private List<Rule> read(String kind) {
    return switch (kind) {
      case "substitution" -> ValeSwaps.read(rule);
      case "consistency" ->
          fields.required("either", ValeKinds::pairsIn).stream().map(this::consistency).toList();
      case "existence" -> List.of(existence());
      case "occurrence" -> List.of(occurrence());
      case "repetition" -> List.of(repetition());
      case "conditional" -> List.of(conditional());
      case "capitalization" ->
          List.of(
              proposing(
                  new ValeCapitalization(fields, rule.exceptions, context.platform()), UNCHANGED));
      default ->
          List.of(rule.with(ValeSequence.read(fields, rule.patterns, context), rule::refine));
    };
  }

  private Rule existence() {
    String raw = String.join("", fields.<List<String>>optional("raw", Node::texts, List.of()));
    List<Node> tokens = fields.optional("tokens", Node::oneOrMore, List.of());
    if (raw.isEmpty() && tokens.isEmpty()) {
      throw fields.mapping().fault("an existence rule needs \"tokens\" or \"raw\"");
    }
    FilePosition place = fields.mapping().place();
    String opening = raw.isEmpty() ? "(?:" : "(?<" + TOKENS_GROUP + ">";
    String group = tokens.isEmpty() ? "" : opening + choices(tokens) + ")";
    boolean startsWithTokens = !tokens.isEmpty() && (raw.isEmpty() || rule.flag("append"));
    Regex regex =
        compileTokens(
            startsWithTokens ? group + raw : raw + group,
            startsWithTokens ? rule.edges : Edges.CHARACTER,
            tokens,
            place);
    int edgeGroup = regex.groupNames().getOrDefault(TOKENS_GROUP, 0);
    List<String> values = new ArrayList<>(rule.action.values());
    // The group around the tokens is not one of the rule's own.
    for (int number = Math.min(8, regex.groupCount() - 1);
        edgeGroup > 0 && number >= edgeGroup;
        number--) {
      int own = number;
      values.replaceAll(value -> value.replace("$" + own, "$" + (own + 1)));
    }
    return rule.with(
        new RegexMatches(regex, tokens.isEmpty() ? Edges.CHARACTER : rule.edges, edgeGroup),
        rule::refine,
        ValeSwaps.replacementOf(rule, values, regex),
        ValeMessage.ofMatch(rule.message),
        place);
  }

  private Rule occurrence() {
    int most = fields.optional("max", ValeRule::wholeNumber, 0);
    MatchCount count =
        new MatchCount(
            regexAt("token", rule.patterns),
            fields.optional("min", ValeRule::wholeNumber, 0),
            most > 0 ? most : MatchCount.UNLIMITED);
    return rule.with(count, UNCHANGED);
  }

  private Rule repetition() {
    List<Node> tokens = fields.required("tokens", Node::oneOrMore);
    Regex token = compileTokens(choices(tokens), Edges.CHARACTER, tokens, fields.mapping().place());
    int allowed = fields.optional("max", ValeRule::wholeNumber, 0);
    return proposing(
        new RepeatedToken(token, allowed, rule.patterns.ignoresCase(), rule.flag("alpha")),
        rule::refine);
  }

  private Rule consistency(Node.Entry pair) {
    Function<String, RegexMatches> variant =
        pattern ->
            new RegexMatches(
                rule.patterns.compileByLines(pattern, rule.edges, pair.place()), rule.edges, 0);
    return rule.with(
        new MixedVariants(variant.apply(pair.key()), variant.apply(pair.value().text())),
        rule::refine);
  }

  /** Vale heeds case here, whatever {@code ignorecase} says. */
  private Rule conditional() {
    ValePatterns patterns = new ValePatterns(context.platform(), false, rule.patterns.readsProse());
    return rule.with(
        new UndefinedTerm(regexAt("first", patterns), regexAt("second", patterns)), rule::refine);
  }

  /** A rule whose pattern makes the suggestion itself. */
  private Rule proposing(UnitPattern pattern, UnitPattern.Refinement refinement) {
    return rule.with(
        pattern,
        refinement,
        new Replacement(List.of(), Replacement.Pick.FIRST),
        ValeMessage.ofMatch(rule.message),
        fields.mapping().place());
  }

  private Regex regexAt(String key, ValePatterns patterns) {
    return fields.required(key, node -> patterns.compile(node.text(), node.place()));
  }

  private static String choices(List<Node> tokens) {
    return String.join("|", tokens.stream().map(Node::text).toList());
  }

  /** A fault is shown at the line of the token that has it, if one has it alone. */
  private Regex compileTokens(String whole, Edges atStart, List<Node> tokens, FilePosition place) {
    try {
      return rule.patterns.compileByLines(whole, atStart, place);
    } catch (RuleFault fault) {
      tokens.forEach(token -> rule.patterns.compile(token.text(), token.place()));
      throw fault;
    }
  }
}
