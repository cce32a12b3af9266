package dev.reword.formats.reading;

import dev.reword.core.document.ExtraText;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TypoHints;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Values that change how rule files are read, such as the direction of a dictionary. */
public record Settings(Map<String, Node> values) {
  /** Whether doubtful edits are made. */
  public static final String DOUBTFUL = "doubtful";

  /** The text that is taken for prose on request. */
  public static final String ALSO = "also";

  /** The settings that go with every format. */
  public static final List<String> COMMON = List.of(DOUBTFUL, ALSO);

  private static final Map<String, ExtraText> EXTRA_TEXT =
      Map.of("alt", ExtraText.ALT, "front-matter", ExtraText.FRONT_MATTER);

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

  /** What the setting {@code also} names. */
  public Set<ExtraText> extraText() {
    return get(ALSO, Settings::extraTextIn, Set.of());
  }

  /**
   * The items of a list of names. Outside a file it is one text: its JSON, or its items with commas
   * between them.
   */
  public static List<Node.Scalar> namesIn(Node value) {
    List<Node.Scalar> names = new ArrayList<>();
    for (Node item : value.isNull() ? List.<Node>of() : value.oneOrMore()) {
      String text = item.text();
      for (Span name :
          Text.stretches(text, c -> !Characters.isSpace(c) && "[],\"".indexOf(c) < 0)) {
        names.add(new Node.Scalar(name.of(text), Node.Style.QUOTED, item.place()));
      }
    }
    return names;
  }

  private static Set<ExtraText> extraTextIn(Node value) {
    Set<ExtraText> named = EnumSet.noneOf(ExtraText.class);
    namesIn(value).forEach(name -> named.add(name.oneOf(EXTRA_TEXT)));
    return named;
  }

  /** Refuses a setting that is not among the known ones. */
  public void allowOnly(Collection<String> known) {
    values.forEach(
        (name, value) -> {
          if (!known.contains(name) && !COMMON.contains(name)) {
            throw value.fault("unknown setting \"" + name + "\"" + hintFor(name, known));
          }
        });
  }

  private static String hintFor(String name, Collection<String> known) {
    if (TypoHints.nearest(name, COMMON) != null) {
      return TypoHints.hint(name, COMMON);
    }
    return known.isEmpty() ? " (these rules have no settings)" : TypoHints.hint(name, known);
  }
}
