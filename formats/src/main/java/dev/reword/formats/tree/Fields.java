package dev.reword.formats.tree;

import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.TypoHints;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Reads the members of a mapping, so that each fault names the key that it is about. */
public record Fields(Node.Mapping mapping) {
  public static Fields of(Node node) {
    return new Fields(node.mapping());
  }

  /** As other tools read their files: a key with no value counts as absent. */
  public static Fields lenient(Node node) {
    List<Node.Entry> entries = new ArrayList<>(node.mapping().entries());
    entries.removeIf(entry -> entry.value().isNull() && !entry.value().isText());
    return new Fields(new Node.Mapping(entries, node.place()));
  }

  /** Refuses keys that are unknown or repeated. */
  public Fields allowOnly(Collection<String> known) {
    Set<String> seen = new HashSet<>();
    for (Node.Entry entry : mapping.entries()) {
      String key = "key \"" + entry.key() + "\"";
      if (!known.contains(entry.key())) {
        throw new RuleFault(entry.place(), "unknown " + key + TypoHints.hint(entry.key(), known));
      }
      if (!seen.add(entry.key())) {
        throw new RuleFault(entry.place(), "the " + key + " is given twice");
      }
    }
    return this;
  }

  public boolean has(String key) {
    return mapping.has(key);
  }

  public <T> T required(String key, Function<Node, T> reading) {
    Node value = mapping.get(key);
    if (value == null) {
      throw mapping.fault("the key \"" + key + "\" is missing");
    }
    try {
      return reading.apply(value);
    } catch (RuleFault fault) {
      throw fault.about("\"" + key + "\"");
    }
  }

  public <T> T optional(String key, Function<Node, T> reading, T absent) {
    return has(key) ? required(key, reading) : absent;
  }

  /** A fault in the value of a key. */
  public RuleFault fault(String key, String description) {
    Node value = mapping.get(key);
    return (value == null ? mapping : value).fault("\"" + key + "\": " + description);
  }
}
