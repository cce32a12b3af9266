package dev.reword.formats.wordtextreplace;

import dev.reword.core.document.Scope;
import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Pass;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.Template;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RegexLiteral;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.reading.Settings;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads a tree of find-and-replace pairs, which page addresses switch on and which run in turn. */
public final class WordTextReplaceFormat implements RuleFormat {
  private static final String CHINESE = "traditional_to_simple_chinese";
  private static final String LEVEL = "default_priority_level";
  private static final String LEVEL_LATER = "replacements_default_level";

  @Override
  public String name() {
    return "word-text-replace";
  }

  @Override
  public boolean recognises(RuleFile file) {
    return hasMarker(file.tree());
  }

  private static boolean hasMarker(Node node) {
    return node instanceof Node.Mapping mapping
        && mapping.entries().stream()
            .anyMatch(entry -> PairGroup.MARKERS.contains(entry.key()) || hasMarker(entry.value()));
  }

  /** Those after the first three are for a browser, and do nothing elsewhere. */
  @Override
  public List<String> settings() {
    return List.of(
        CHINESE, LEVEL, LEVEL_LATER, "json_url", "replacements", "binds", "reload_config_event");
  }

  @Override
  public RuleSet read(RuleFile file, ReadingContext context) {
    Settings settings = context.settings();
    PairCollector collector = new PairCollector(new PairGroup(file.tree().mapping(), context));
    collector.collect(
        settings.get(LEVEL, Node::integer, settings.get(LEVEL_LATER, Node::integer, 1L)));
    SimplifiedChinese simplified =
        settings.get(CHINESE, Node::flag, collector.wantsSimplified())
            ? SimplifiedChinese.load(context.platform())
            : SimplifiedChinese.NONE;
    List<Rule> rules = new ArrayList<>();
    for (List<Node.Entry> level : collector.levels()) {
      RunningOrder<Node.Entry> order = new RunningOrder<>();
      level.forEach(pair -> order.add(simplified.convert(pair.key()), pair));
      order.items().forEach(pair -> rules.add(rule(pair, simplified, context.platform())));
    }
    collector.rulesElsewhere(name()).forEach(context::noteElsewhere);
    if (rules.isEmpty() && collector.hasGroupThatIsOff()) {
      context.noteAllOffAtUrl();
    } else if (file.tree().mapping().entries().isEmpty()) {
      context.warnOfNoRules();
    }
    Rule conversion =
        simplified.asRule(new RuleInfo(CHINESE, name(), FilePosition.of(file.name())));
    return RuleSet.of(new Pass.Chain(rules, Scope.BODY_NODES, conversion, Pass.Checking.OUTCOME));
  }

  private Rule rule(Node.Entry pair, SimplifiedChinese simplified, Platform platform) {
    try {
      String key = simplified.convert(pair.key());
      RegexLiteral literal = RegexLiteral.parse(key);
      Regex regex =
          literal != null
              ? literal.compile(pair.place(), platform)
              : Regex.compile(Regex.quote(key), Set.of(), platform);
      List<Template> values = new ArrayList<>();
      for (String value : pair.value().texts()) {
        values.add(
            Template.of(
                simplified.convertGroupNames(value), regex, Template.Dollars.GROUPS_AND_SIDES));
      }
      if (values.isEmpty()) {
        throw pair.value().fault("the list of values is empty");
      }
      return new Rule(
          new RuleInfo(pair.key(), name(), pair.place()),
          new RuleTarget.Expression(regex, Edges.CHARACTER),
          new Replacement(values, Replacement.Pick.RANDOM),
          Shaping.of(Shaping.LetterCase.AS_WRITTEN, Set.of(Shaping.Repair.SPACE_BETWEEN_NAMES)));
    } catch (RuleFault fault) {
      throw fault.about("Word Text Replace key \"" + pair.key() + "\"");
    }
  }
}
