package dev.reword.formats.domwordreplacer;

import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.ProblemCollector;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Groups of terms that stand for each other, each term under a key such as {@code uk} or {@code
 * us}.
 */
public record TermDictionary(String name, List<TermGroup> groups) {
  /** Keys are in lower case. */
  record TermGroup(String category, Map<String, List<Node>> terms, Set<String> ambiguous) {
    List<String> under(String key) {
      List<String> texts = new ArrayList<>();
      terms.getOrDefault(key, List.of()).forEach(term -> texts.add(term.text()));
      return texts;
    }
  }

  /**
   * Reads a dictionary.
   *
   * @throws RuleFault if the file is none, or has faults
   */
  public static TermDictionary in(RuleFile file) {
    if (!new DomWordReplacerFormat().recognises(file)) {
      throw file.tree()
          .fault("this is not a dom-word-replacer dictionary, which has a list \"terms\"");
    }
    Fields root = Fields.lenient(file.tree());
    List<Node> groups = root.required("terms", Node::list);
    return new TermDictionary(
        root.optional("name", TermDictionary::label, file.baseName()),
        ProblemCollector.readEach(groups, "group", group -> List.of(group(Fields.lenient(group)))));
  }

  /** All keys, in the order of their first use. */
  Set<String> keys() {
    Set<String> keys = new LinkedHashSet<>();
    groups.forEach(group -> keys.addAll(group.terms.keySet()));
    return keys;
  }

  private static TermGroup group(Fields fields) {
    Fields byKey = fields.required("terms", Fields::of);
    Map<String, List<Node>> terms = new LinkedHashMap<>();
    for (Node.Entry entry : byKey.mapping().entries()) {
      terms.put(Text.lower(entry.key()), byKey.required(entry.key(), TermDictionary::terms));
    }
    Set<String> ambiguous = new HashSet<>();
    for (String key : fields.<List<String>>optional("ambiguous", Node::texts, List.of())) {
      ambiguous.add(Text.lower(key));
    }
    return new TermGroup(fields.optional("category", TermDictionary::label, ""), terms, ambiguous);
  }

  private static List<Node> terms(Node list) {
    list.list().forEach(Node::text);
    return list.list();
  }

  private static String label(Node node) {
    return node instanceof Node.Scalar scalar ? scalar.value() : "";
  }
}
