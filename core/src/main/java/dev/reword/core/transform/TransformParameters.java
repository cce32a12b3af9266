package dev.reword.core.transform;

import static java.util.Objects.requireNonNull;

import dev.reword.core.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the parameters of a built-in transform. Each already has the type of its default. */
record TransformParameters(Map<String, Object> values) {
  boolean flag(String name) {
    return (Boolean) value(name);
  }

  String text(String name) {
    return (String) value(name);
  }

  List<String> texts(String name) {
    return ((List<?>) value(name)).stream().map(String::valueOf).toList();
  }

  double rate(String name) {
    double rate = (Double) value(name);
    if (rate < 0 || rate > 1) {
      throw refusal(name, "a number from 0 to 1", rate);
    }
    return rate;
  }

  long count(String name) {
    long count = (Long) value(name);
    if (count < 0) {
      throw refusal(name, "0 or more", count);
    }
    return count;
  }

  String oneOf(String name, String... allowed) {
    return allOf(name, List.of(text(name)), allowed).get(0);
  }

  List<String> allOf(String name, List<String> given, String... allowed) {
    for (String text : given) {
      if (!List.of(allowed).contains(text)) {
        throw refusal(name, "one of " + String.join(", ", allowed), text);
      }
    }
    return given;
  }

  Letters.Y y() {
    return Letters.Y.valueOf(Text.upper(oneOf("treatYAsVowel", "never", "always", "sometimes")));
  }

  /** A map whose values are texts, or lists of which the first counts. */
  Map<String, String> table(String name) {
    Map<String, String> table = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) value(name)).entrySet()) {
      Object first =
          entry.getValue() instanceof List<?> list && !list.isEmpty()
              ? list.get(0)
              : entry.getValue();
      if (!(first instanceof String text) || Text.isBlank(entry.getKey().toString())) {
        throw refusal(name, "a text for each word", entry);
      }
      table.put(entry.getKey().toString(), text);
    }
    return table;
  }

  private Object value(String name) {
    return requireNonNull(values.get(name));
  }

  private static IllegalArgumentException refusal(String name, String expected, Object found) {
    return new IllegalArgumentException(name + ": expected " + expected + ", but found " + found);
  }
}
