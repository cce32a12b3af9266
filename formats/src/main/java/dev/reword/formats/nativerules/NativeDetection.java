package dev.reword.formats.nativerules;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TypoHints;
import dev.reword.formats.packs.Packs;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.tree.Node;
import java.util.List;

/** Tells a native rule file from pairs of words, which may have any of its keys as a word. */
final class NativeDetection {
  private static final List<String> EXTENSIONS =
      List.of(".yml", ".yaml", ".json", ".jsonc", ".csv", ".tsv", ".txt");

  /** It speaks of included rules, so without another key it is no sign of a native file. */
  private static final String DISABLE = "disable";

  private static final List<String> TELLING_KEYS =
      NativeFormat.KEYS.stream().filter(key -> !key.equals(DISABLE)).toList();

  private NativeDetection() {}

  /** A YAML file with a slip in it is to get the native format's message, and so counts too. */
  static boolean recognises(RuleFile file) {
    if (!(file.tree() instanceof Node.Mapping root)) {
      return false;
    }
    if (hasNativeStructure(root)) {
      return !mayBeOneGroupOfPairs(file) || hasValidTagNames(root);
    }
    if (!file.isYaml()) {
      return false;
    }
    return WordList.isDetectedIn(file)
        ? isMeantAsRuleFile(root, file)
        : root.entries().stream().anyMatch(entry -> resembles(entry, TELLING_KEYS));
  }

  /** Whether a file that is read as native holds pairs of words, and not the format's keys. */
  static boolean holdsPairs(Node.Mapping root, RuleFile file) {
    return WordList.isFlat(root) && !hasNativeStructure(root) && !isMeantAsRuleFile(root, file);
  }

  /** Whether it could as well be a Word Text Replace file whose only group is called "tags". */
  static boolean mayBeOneGroupOfPairs(RuleFile file) {
    return !file.isYaml()
        && file.tree() instanceof Node.Mapping root
        && root.entries().size() == 1
        && root.get("tags") instanceof Node.Mapping tags
        && WordList.isFlat(tags)
        && tags.entries().stream().anyMatch(tag -> !startsLikeTagName(tag.key()));
  }

  private static boolean startsLikeTagName(String key) {
    return key.startsWith("#") || Characters.isCapital(Text.at(key, 0));
  }

  private static boolean hasValidTagNames(Node.Mapping root) {
    return root.get("tags") instanceof Node.Mapping tags
        && tags.entries().stream().allMatch(tag -> NativeFormat.tagName(tag) != null);
  }

  private static boolean hasNativeStructure(Node.Mapping root) {
    return (root.get("rules") instanceof Node.Sequence rules
            && (rules.items().isEmpty() || rules.startsWithMapping()))
        || root.get("include") instanceof Node.Sequence
        || (root.get("tags") instanceof Node.Mapping && hasOnlyNativeKeys(root))
        || root.has("$schema");
  }

  /** For a flat map, such as one with just {@code include: base.yml}. */
  private static boolean isMeantAsRuleFile(Node.Mapping root, RuleFile file) {
    if (file.isProjectFile()) {
      return root.entries().stream().anyMatch(entry -> resembles(entry, NativeFormat.KEYS));
    }
    Node rules = root.get("rules");
    return (rules != null && rules.isNull())
        || root.entries().stream()
            .anyMatch(entry -> resembles(entry, List.of("include")) && namesRuleFile(entry.value()))
        || (hasOnlyNativeKeys(root)
            && root.entries().stream().anyMatch(NativeDetection::mayNameFiles));
  }

  private static boolean mayNameFiles(Node.Entry entry) {
    return List.of("include", "files", "exclude").contains(entry.key());
  }

  private static boolean namesRuleFile(Node value) {
    return value.oneOrMore().stream()
        .filter(Node::isText)
        .map(Node::text)
        .anyMatch(
            name ->
                Packs.isPack(name)
                    || name.contains("://")
                    || EXTENSIONS.stream().anyMatch(name::endsWith));
  }

  private static boolean hasOnlyNativeKeys(Node.Mapping root) {
    return root.entries().stream().allMatch(entry -> NativeFormat.KEYS.contains(entry.key()));
  }

  private static boolean resembles(Node.Entry entry, List<String> keys) {
    return TypoHints.nearest(entry.key(), keys) != null;
  }
}
