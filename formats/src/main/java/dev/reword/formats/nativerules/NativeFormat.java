package dev.reword.formats.nativerules;

import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TypoHints;
import dev.reword.formats.reading.ProblemCollector;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.reading.Settings;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;

/** Reads a native rule file: its includes, then its own rules. */
public final class NativeFormat implements RuleFormat {
  public static final String NAME = "native";

  static final List<String> KEYS =
      List.of("rules", "include", "tags", "files", "exclude", "settings", "$schema");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean recognises(RuleFile file) {
    if (!(file.tree() instanceof Node.Mapping root)) {
      return false;
    }
    if ((root.get("rules") instanceof Node.Sequence rules
            && (rules.items().isEmpty() || rules.startsWithMapping()))
        || root.get("include") instanceof Node.Sequence) {
      return true;
    }
    // A YAML file with a slip in it is to get this format's message, not to be read as pairs of
    // words.
    boolean yaml = file.hasExtension("yml") || file.hasExtension("yaml");
    boolean onlyTags =
        root.get("tags") instanceof Node.Mapping
            && root.entries().stream().allMatch(entry -> KEYS.contains(entry.key()));
    return onlyTags
        || root.has("$schema")
        || (yaml
            && root.entries().stream()
                .anyMatch(entry -> TypoHints.nearest(entry.key(), KEYS) != null));
  }

  @Override
  public RuleSet read(RuleFile file, ReadingContext context) {
    Fields root = Fields.of(file.tree()).allowOnly(KEYS);
    Settings settings = root.optional("settings", Settings::in, Settings.NONE);
    List<RuleSet> sets = new ArrayList<>();
    List<Node> references = root.optional("include", NativeFormat::references, List.of());
    for (Node reference : references) {
      sets.add(context.include(reference, settings));
    }
    context.declareSettings(settings);
    if (Fields.lenient(file.tree()).has("tags")) {
      defineTags(root.required("tags", Fields::of), context);
    }
    sets.add(ownRules(root.optional("rules", NativeFormat::items, List.of()), context));
    return RuleSet.join(sets);
  }

  private static void defineTags(Fields tags, ReadingContext context) {
    for (Node.Entry tag : tags.mapping().entries()) {
      String name = tag.key().startsWith("#") ? tag.key().substring(1) : tag.key();
      if (name.isEmpty() || !Text.all(name, Characters::isWord)) {
        throw new RuleFault(
            tag.place(), "a tag's name is letters, digits and _, not \"" + tag.key() + "\"");
      }
      context.defineTag(
          name,
          ProblemCollector.readEach(
              tag.value().oneOrMore(),
              "tag \"" + name + "\": pattern",
              node -> List.of(NativeRule.tokenPattern(node, context))));
    }
  }

  private static RuleSet ownRules(List<Node> items, ReadingContext context) {
    List<Rule> rules = new ArrayList<>();
    ProblemCollector problems = new ProblemCollector();
    for (int i = 0; i < items.size(); i++) {
      Node item = items.get(i);
      int number = i + 1;
      problems.attempt(
          () -> nameOf(item, number), () -> rules.add(NativeRule.read(item, NAME, context)));
    }
    problems.throwIfAny();
    return RuleSet.ofProse(rules);
  }

  private static String nameOf(Node rule, int number) {
    if (rule instanceof Node.Mapping mapping) {
      for (String key : List.of("id", "find", "regex", "match")) {
        Node name = mapping.get(key);
        if (name != null && name.isText() && !Text.isBlank(name.text())) {
          return "rule \"" + name.text() + "\"";
        }
      }
    }
    return "rule " + number;
  }

  /** A key whose items are all commented out holds an empty list. */
  private static List<Node> items(Node list) {
    return list.isNull() ? List.of() : list.list();
  }

  private static List<Node> references(Node references) {
    return references.isNull() ? List.of() : references.oneOrMore();
  }
}
