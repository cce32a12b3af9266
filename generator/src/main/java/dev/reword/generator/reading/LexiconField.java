package dev.reword.generator.reading;

import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Text;
import dev.reword.core.text.TypoHints;
import dev.reword.formats.tree.Node;
import dev.reword.formats.tree.NodeValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A field of a lexicon, present or missing. A fault is noted and a stand-in is returned, so that
 * reading goes on and finds the others.
 */
record LexiconField(String path, @Nullable Node node, List<LexiconProblem> problems) {
  boolean isPresent() {
    return node != null && !node.isNull();
  }

  LexiconField get(String key) {
    return new LexiconField(
        path.isEmpty() ? key : path + "." + key,
        node instanceof Node.Mapping mapping ? mapping.get(key) : null,
        problems);
  }

  /** This field, after noting an error if it is missing. */
  LexiconField required() {
    if (!isPresent()) {
      error("it is required");
    }
    return this;
  }

  /** Whether it is an object. Anything else that is present is an error. */
  boolean isObject() {
    return read(Node::mapping) != null;
  }

  Map<String, LexiconField> members() {
    Map<String, LexiconField> members = new LinkedHashMap<>();
    Node.Mapping mapping = read(Node::mapping);
    if (mapping != null) {
      mapping
          .entries()
          .forEach(
              entry ->
                  members.put(
                      entry.key(),
                      new LexiconField(path + "." + entry.key(), entry.value(), problems)));
    }
    return members;
  }

  List<LexiconField> items() {
    List<Node> items = Objects.requireNonNullElse(read(Node::list), List.of());
    return IntStream.range(0, items.size())
        .mapToObj(i -> new LexiconField(path + "[" + i + "]", items.get(i), problems))
        .toList();
  }

  /** The items of a list that is required and may not be empty. */
  List<LexiconField> someItems() {
    if (node instanceof Node.Sequence list && list.items().isEmpty()) {
      error("it is empty");
    }
    return required().items();
  }

  List<LexiconField> objects() {
    return items().stream().filter(item -> item.required().isObject()).toList();
  }

  @Nullable String text() {
    return read(Node::text);
  }

  String requiredText() {
    String text = required().text();
    if (text != null && Text.isBlank(text)) {
      error("it is blank");
    }
    return Objects.toString(text, "");
  }

  @Nullable Object value() {
    return node == null ? null : read(NodeValues::of);
  }

  @Nullable Boolean flag() {
    return typed(Boolean.class, "true or false");
  }

  double number(double absent) {
    Number number = typed(Number.class, "a number");
    return number == null ? absent : number.doubleValue();
  }

  double weight() {
    double weight = number(1);
    if (weight < 0) {
      error("a weight cannot be negative");
    }
    return weight;
  }

  <T> @Nullable T oneOf(Collection<T> choices, Function<T, String> naming) {
    Map<String, T> byName = choices.stream().collect(Collectors.toMap(naming, choice -> choice));
    return read(given -> given.oneOf(byName));
  }

  /** A constant by its name in camel case. */
  <T extends Enum<T>> @Nullable T constant(Class<T> type) {
    return oneOf(
        EnumSet.allOf(type),
        constant -> {
          List<String> words = Text.split(Text.lower(constant.name()), '_');
          return words.get(0)
              + words.stream().skip(1).map(Capitals::capitalise).collect(Collectors.joining());
        });
  }

  Set<String> tags() {
    if (value() instanceof List<?> tags && tags.stream().allMatch(String.class::isInstance)) {
      return tags.stream()
          .map(String::valueOf)
          .collect(Collectors.toCollection(LinkedHashSet::new));
    }
    if (isPresent()) {
      warn("expected a list of texts; it is ignored");
    }
    return Set.of();
  }

  /** The same field, whose faults nobody hears of. */
  LexiconField quietly() {
    return new LexiconField(path, node, new ArrayList<>());
  }

  /** Whether a name is among the known ones; if not, a warning says so. */
  boolean refersTo(String noun, String name, Collection<String> known) {
    if (!known.contains(name)) {
      String nearest = TypoHints.nearest(name, known);
      warn(
          "there is no "
              + noun
              + " \""
              + name
              + "\""
              + (nearest == null ? "" : TypoHints.hint(name, List.of(nearest))));
    }
    return known.contains(name);
  }

  void error(String message) {
    note(LexiconProblem.Level.ERROR, message);
  }

  void warn(String message) {
    note(LexiconProblem.Level.WARNING, message);
  }

  void note(LexiconProblem.Level level, String message) {
    problems.add(new LexiconProblem(level, path, message));
  }

  private <T> @Nullable T typed(Class<T> type, String expected) {
    Object value = value();
    if (value != null && !type.isInstance(value)) {
      error(
          "expected "
              + expected
              + ", but found "
              + (value instanceof String ? "\"" + value + "\"" : value));
    }
    return type.isInstance(value) ? type.cast(value) : null;
  }

  private <T> @Nullable T read(Function<Node, @Nullable T> reading) {
    try {
      return node == null || node.isNull() ? null : reading.apply(node);
    } catch (RuleFault fault) {
      error(fault.problems().get(0).description());
      return null;
    }
  }
}
