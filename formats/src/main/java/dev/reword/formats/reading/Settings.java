package dev.reword.formats.reading;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.TypoHints;
import dev.reword.formats.tree.Node;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Values that change how rule files are read, such as the direction of a dictionary. */
public record Settings(Map<String, Node> values) {
  /** The one setting that goes with every format: whether doubtful edits are made. */
  public static final String DOUBTFUL = "doubtful";

  public static final Settings NONE = new Settings(Map.of());

  /** Settings that were given outside any file. */
  public static Settings of(Map<String, String> given) {
    return in(Node.Mapping.of(given, FilePosition.of("settings")));
  }

  /** The settings under a key of a file. */
  public static Settings in(Node node) {
    Map<String, Node> values = new LinkedHashMap<>();
    for (Node.Entry entry : node.isNull() ? List.<Node.Entry>of() : node.mapping().entries()) {
      values.put(entry.key(), entry.value());
    }
    return new Settings(values);
  }

  /** These settings, and those of the defaults that these do not have. */
  public Settings over(Settings defaults) {
    Map<String, Node> all = new LinkedHashMap<>(defaults.values);
    all.putAll(values);
    return new Settings(all);
  }

  /** The value of a setting. An empty one stands for the default. */
  public <T> T get(String name, Function<Node, T> reading, T byDefault) {
    Node value = values.get(name);
    if (value == null || (value instanceof Node.Scalar scalar && scalar.value().isEmpty())) {
      return byDefault;
    }
    try {
      return reading.apply(value);
    } catch (RuleFault fault) {
      throw fault.about("\"" + name + "\"");
    }
  }

  /** Refuses a setting that is not among the known ones. */
  public void allowOnly(Collection<String> known) {
    values.forEach(
        (name, value) -> {
          if (!known.contains(name) && !name.equals(DOUBTFUL)) {
            String hint =
                known.isEmpty() ? " (these rules have no settings)" : TypoHints.hint(name, known);
            throw value.fault("unknown setting \"" + name + "\"" + hint);
          }
        });
  }
}
