package dev.reword.formats.tree;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns nodes into plain Java values. */
public final class NodeValues {
  private NodeValues() {}

  /** A String, Long, Double, Boolean or null, or an unmodifiable list or map of such values. */
  public static @Nullable Object of(Node node) {
    if (node instanceof Node.Sequence sequence) {
      List<@Nullable Object> items = new ArrayList<>();
      sequence.items().forEach(item -> items.add(of(item)));
      return Collections.unmodifiableList(items);
    }
    return node instanceof Node.Scalar scalar ? ofScalar(scalar) : ofMapping(node);
  }

  public static Map<String, @Nullable Object> ofMapping(Node node) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    node.mapping().entries().forEach(entry -> members.put(entry.key(), of(entry.value())));
    return Collections.unmodifiableMap(members);
  }

  private static @Nullable Object ofScalar(Node.Scalar scalar) {
    String text = scalar.value();
    if (scalar.style() == Node.Style.QUOTED) {
      return text;
    }
    if (text.equals("true") || text.equals("false")) {
      return scalar.flag();
    }
    if (!JsonReader.isNumber(text)) {
      return scalar.isNull() ? null : text;
    }
    if (Text.all(text, c -> c == '-' || Characters.isAsciiDigit(c)) && text.length() <= 18) {
      return Long.parseLong(text);
    }
    double number = Double.parseDouble(text);
    if (Double.isInfinite(number)) {
      throw scalar.fault("the number " + text + " is too large");
    }
    return number;
  }
}
