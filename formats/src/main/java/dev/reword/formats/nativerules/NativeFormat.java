package dev.reword.formats.nativerules;

import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.ProblemCollector;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.reading.Settings;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a native rule file with its includes, or a word list. */
public final class NativeFormat implements RuleFormat {
  public static final String NAME = "native";

  static final List<String> KEYS =
      List.of("rules", "include", "disable", "tags", "files", "exclude", "settings", "$schema");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean recognises(RuleFile file) {
    return NativeDetection.recognises(file);
  }

  @Override
  public RuleSet read(RuleFile file, ReadingContext context) {
    if (file.tree().isNull()) {
      return WordList.read(List.of(), context);
    }
    if (file.tree() instanceof Node.Mapping map && NativeDetection.holdsPairs(map, file)) {
      return WordList.read(map.entries(), context);
    }
    Fields root = Fields.of(file.tree()).allowOnly(KEYS);
    Settings settings = root.optional("settings", Settings::in, Settings.NONE);
    List<RuleSet> included = new ArrayList<>();
    for (Node reference : root.optional("include", NativeFormat::oneOrMore, List.<Node>of())) {
      included.add(context.include(reference, settings));
    }
    context.declareSettings(settings);
    if (Fields.lenient(file.tree()).has("tags")) {
      defineTags(root.required("tags", Fields::of), context);
    }
    if (NativeDetection.mayBeOneGroupOfPairs(file)) {
      context.warn(
          file.tree().place(),
          "this is read as a native file with custom tags and no rules; if it holds pairs of words, choose the format word-text-replace");
    }
    return context.combine(
        ownRules(root.optional("rules", NativeFormat::items, List.of()), context),
        included,
        root.optional("disable", NativeFormat::oneOrMore, List.of()));
  }

  private static void defineTags(Fields tags, ReadingContext context) {
    for (Node.Entry tag : tags.mapping().entries()) {
      String name = tagName(tag);
      if (name == null) {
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

  /** Null if the key is no valid name. */
  static @Nullable String tagName(Node.Entry tag) {
    String name = tag.key().startsWith("#") ? tag.key().substring(1) : tag.key();
    return !name.isEmpty() && Text.all(name, Characters::isWord) ? name : null;
  }

  private static List<Rule> ownRules(List<Node> items, ReadingContext context) {
    List<Rule> rules = new ArrayList<>();
    ProblemCollector problems = new ProblemCollector();
    for (int i = 0; i < items.size(); i++) {
      Node item = items.get(i);
      int number = i + 1;
      problems.attempt(
          () -> nameOf(item, number), () -> rules.add(NativeRule.read(item, NAME, context)));
    }
    problems.throwIfAny();
    return rules;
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

  private static List<Node> oneOrMore(Node value) {
    return value.isNull() ? List.of() : value.oneOrMore();
  }
}
