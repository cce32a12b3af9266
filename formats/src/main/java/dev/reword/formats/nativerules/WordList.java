package dev.reword.formats.nativerules;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.ProblemCollector;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RegexLiteral;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;

/** Reads a flat map such as {@code lorry: truck}, each pair as a native {@code find} rule. */
public final class WordList {
  private WordList() {}

  /** Whether a file that no format has claimed is a word list. JSON needs to be called one. */
  public static boolean isDetectedIn(RuleFile file) {
    return !file.isJson()
        && file.tree() instanceof Node.Mapping root
        && isFlat(root)
        && !opensWithBrace(root, file.text())
        && root.entries().stream().allMatch(pair -> RegexLiteral.parse(pair.key()) == null);
  }

  /** Whether each value is a text, a list of texts, or missing. */
  public static boolean isFlat(Node.Mapping root) {
    return root.entries().stream()
        .map(Node.Entry::value)
        .allMatch(value -> value.isNull() || value.oneOrMore().stream().allMatch(Node::isText));
  }

  static RuleSet read(List<Node.Entry> pairs, ReadingContext context) {
    List<Rule> rules = new ArrayList<>();
    ProblemCollector problems = new ProblemCollector();
    for (Node.Entry pair : pairs) {
      problems.attempt(
          () -> "pair \"" + pair.key() + "\"",
          () -> rules.add(NativeRule.read(asRule(pair), NativeFormat.NAME, context)));
    }
    problems.throwIfAny();
    if (rules.isEmpty()) {
      context.warnOfNoRules();
    }
    return RuleSet.ofProse(rules);
  }

  private static Node asRule(Node.Entry pair) {
    FilePosition place = pair.place();
    List<Node.Entry> keys = new ArrayList<>();
    keys.add(new Node.Entry("find", new Node.Scalar(pair.key(), Node.Style.QUOTED, place), place));
    if (hasValue(pair)) {
      keys.add(new Node.Entry("replace", trimmed(pair.value()), place));
    }
    return new Node.Mapping(keys, place);
  }

  /** YAML keeps the no-break spaces that come with pasted text, though it drops plain ones. */
  private static Node trimmed(Node value) {
    List<Node> texts = new ArrayList<>();
    for (Node item : value.oneOrMore()) {
      boolean isBare = item instanceof Node.Scalar scalar && scalar.style() == Node.Style.PLAIN;
      texts.add(
          isBare ? new Node.Scalar(Text.trim(item.text()), Node.Style.QUOTED, item.place()) : item);
    }
    return new Node.Sequence(texts, value.place());
  }

  /** A bare {@code ~} is YAML's sign for no value, but {@code null} is a word as in any rule. */
  private static boolean hasValue(Node.Entry pair) {
    Node value = pair.value();
    if (value instanceof Node.Scalar scalar && scalar.style() == Node.Style.PLAIN) {
      return !Text.isBlank(scalar.value()) && !scalar.value().equals("~");
    }
    return !value.isNull();
  }

  /** Comments may stand before the brace. */
  private static boolean opensWithBrace(Node.Mapping root, String text) {
    Lines lines = new Lines(text);
    int lineStart = lines.span(Math.min(root.place().line(), lines.count())).start();
    return Text.at(text, lineStart + root.place().column() - 1) == '{';
  }
}
