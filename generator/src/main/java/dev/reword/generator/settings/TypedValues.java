package dev.reword.generator.settings;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Text;
import dev.reword.formats.tree.NodeValues;
import dev.reword.formats.tree.TreeReader;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a value by the type of its default. Faults name the setting. */
public final class TypedValues {
  private TypedValues() {}

  /** A value as it is typed on a command line. */
  public static Object fromText(String name, Object byDefault, String text) {
    if (byDefault instanceof String) {
      return text;
    }
    if (byDefault instanceof List && !text.startsWith("[")) {
      return text.isEmpty() ? List.of() : Text.split(text, ',').stream().map(Text::trim).toList();
    }
    return checked(
        name, byDefault, json(name, byDefault, text.startsWith(".") ? "0" + text : text));
  }

  /** A JSON value, or one from a program. */
  public static Object checked(String name, Object byDefault, @Nullable Object value) {
    if (value instanceof Number number && byDefault instanceof Double) {
      return number.doubleValue();
    }
    if (value instanceof Number number
        && byDefault instanceof Long
        && number.doubleValue() == Math.rint(number.doubleValue())) {
      return number.longValue();
    }
    boolean fits =
        value instanceof List<?> items
            ? byDefault instanceof List && items.stream().allMatch(String.class::isInstance)
            : (value instanceof Map && byDefault instanceof Map)
                || byDefault.getClass().isInstance(value);
    if (value == null || !fits) {
      throw fault(name, kindOf(byDefault), value);
    }
    return value;
  }

  static @Nullable Object json(String name, Object byDefault, String text) {
    try {
      return NodeValues.of(TreeReader.readJson(name, text));
    } catch (RuleFault notJson) {
      throw fault(name, kindOf(byDefault), text);
    }
  }

  static RewordFault fault(String name, String expected, @Nullable Object found) {
    return new RewordFault(
        name
            + ": expected "
            + expected
            + ", but found "
            + (found instanceof String ? "\"" + found + "\"" : found));
  }

  private static String kindOf(Object value) {
    if (value instanceof Number) {
      return value instanceof Long ? "a whole number" : "a number";
    }
    if (value instanceof List || value instanceof Map) {
      return value instanceof List ? "a list of texts" : "a JSON object";
    }
    return value instanceof Boolean ? "true or false" : "text";
  }
}
