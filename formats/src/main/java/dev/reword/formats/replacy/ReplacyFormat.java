package dev.reword.formats.replacy;

import dev.reword.core.pattern.SpanPattern;
import dev.reword.core.rule.FindingMessage;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleExample;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.rule.RuleSeverity;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.UrlFilter;
import dev.reword.formats.reading.LexiconDetection;
import dev.reword.formats.reading.ProblemCollector;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.ReplacyCompiler;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import dev.reword.formats.tree.NodeValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads replaCy's {@code match_dict.json}. The patterns are compiled by a {@link ReplacyCompiler}.
 */
public final class ReplacyFormat implements RuleFormat {
  /** The file of inflected forms that may lie beside a rule file. */
  public static final String FORMS_FILE = "forms_lookup.json";

  private static final String NAME = "replacy";
  private static final Set<String> NOT_PROPERTIES =
      Set.of("patterns", "suggestions", "match_hook", "test", "match_name");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean recognises(RuleFile file) {
    return file.tree() instanceof Node.Mapping root
        && !LexiconDetection.isLexicon(root)
        && root.entries().stream().anyMatch(entry -> isRule(entry.value()));
  }

  private static boolean isRule(Node value) {
    if (!(value instanceof Node.Mapping rule)) {
      return false;
    }
    return rule.get("patterns") instanceof Node.Sequence patterns
        ? patterns.items().stream().noneMatch(Node.Scalar.class::isInstance)
        : rule.get("suggestions") instanceof Node.Sequence;
  }

  @Override
  public List<String> settings() {
    return ReplacySettings.NAMES;
  }

  @Override
  public RuleSet read(RuleFile file, ReadingContext context) {
    ReplacySettings settings = new ReplacySettings(context);
    Map<String, Node.Entry> byName = new LinkedHashMap<>();
    for (Node.Entry entry : file.tree().mapping().entries()) {
      if (byName.put(entry.key(), entry) != null) {
        context.warn(
            entry.place(),
            "rule \"" + entry.key() + "\" takes the place of an earlier one with that name");
      }
    }
    byName.remove("$schema");
    Map<String, @Nullable Object> defaults = defaultProperties(byName.values(), context);
    List<Rule> rules = new ArrayList<>();
    ProblemCollector problems = new ProblemCollector();
    for (Node.Entry entry : byName.values()) {
      problems.attempt(
          () -> "rule \"" + entry.key() + "\"",
          () -> rules.add(rule(entry, defaults, settings, context)));
    }
    problems.throwIfAny();
    return RuleSet.ofProse(rules);
  }

  private static Rule rule(
      Node.Entry entry,
      Map<String, @Nullable Object> defaults,
      ReplacySettings settings,
      ReadingContext context) {
    Fields fields = Fields.lenient(entry.value());
    Map<String, @Nullable Object> properties = new LinkedHashMap<>(defaults);
    properties.putAll(propertiesOf(entry.value()));
    Consumer<String> warnings = context.warningsAt(entry.place());
    SpanPattern pattern =
        context
            .replacy()
            .compile(
                fields,
                settings.options,
                warning -> warnings.accept("rule \"" + entry.key() + "\": " + warning));
    FindingMessage message =
        properties.get("description") instanceof String text && !text.isEmpty()
            ? FindingMessage.of(text)
            : FindingMessage.DEFAULT;
    List<Node> suggestions = fields.optional("suggestions", Node::list, List.of());
    return new Rule(
        new RuleInfo(entry.key(), message, RuleSeverity.WARNING, properties, NAME, entry.place()),
        settings.target(pattern, properties),
        Replacement.ofTexts(
            suggestions.stream().map(ReplacyFormat::inShort).toList(), Replacement.Pick.FIRST),
        shaping(suggestions),
        UrlFilter.EVERYWHERE,
        fields.optional("test", ReplacyFormat::examples, List.of()));
  }

  private static Shaping shaping(List<Node> suggestions) {
    Set<Shaping.Repair> repairs = new HashSet<>(Shaping.ofWords().repairs());
    if (suggestions.stream()
        .anyMatch(
            items -> items instanceof Node.Sequence list && list.hasMappingWith("PATTERN_REF"))) {
      repairs.add(Shaping.Repair.SHARED_WORDS);
    }
    return Shaping.of(Shaping.LetterCase.KEEP, repairs);
  }

  /** A suggestion as a listing shows it. */
  private static String inShort(Node suggestion) {
    List<String> pieces = new ArrayList<>();
    for (Node item : suggestion.list()) {
      Map<String, @Nullable Object> keys = NodeValues.ofMapping(item);
      Object text =
          keys.get("TEXT") instanceof Map<?, ?> options ? options.get("IN") : keys.get("TEXT");
      pieces.add(text != null ? text.toString() : "<" + keys.get("PATTERN_REF") + ">");
    }
    return String.join(" ", pieces);
  }

  private static List<RuleExample> examples(Node test) {
    Fields lists = Fields.lenient(test).allowOnly(List.of("positive", "negative"));
    List<RuleExample> examples = new ArrayList<>();
    for (String key : List.of("positive", "negative")) {
      for (Node text : lists.optional(key, Node::oneOrMore, List.<Node>of())) {
        examples.add(new RuleExample(text.text(), key.equals("positive"), null, text.place()));
      }
    }
    return examples;
  }

  /** Every property that any rule has, with the value that it has where a rule lacks it. */
  private static Map<String, @Nullable Object> defaultProperties(
      Collection<Node.Entry> rules, ReadingContext context) {
    Map<String, @Nullable Object> defaults =
        new LinkedHashMap<>(context.replacy().propertyDefaults());
    for (Node.Entry rule : rules) {
      for (Map.Entry<String, @Nullable Object> property : propertiesOf(rule.value()).entrySet()) {
        if (!defaults.containsKey(property.getKey())) {
          defaults.put(property.getKey(), emptyLike(property.getValue()));
        }
      }
    }
    return defaults;
  }

  private static Map<String, @Nullable Object> propertiesOf(Node rule) {
    List<Node.Entry> entries =
        new ArrayList<>(rule instanceof Node.Mapping mapping ? mapping.entries() : List.of());
    entries.removeIf(entry -> NOT_PROPERTIES.contains(entry.key()));
    return NodeValues.ofMapping(new Node.Mapping(entries, rule.place()));
  }

  private static @Nullable Object emptyLike(@Nullable Object value) {
    if (value instanceof List || value instanceof Map) {
      return value instanceof List ? List.of() : Map.of();
    }
    for (Object empty : List.<Object>of("", 0L, 0.0, false)) {
      if (empty.getClass().isInstance(value)) {
        return empty;
      }
    }
    return null;
  }
}
