package dev.reword.formats.tree;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Text;
import dev.reword.core.text.TypoHints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A value of a JSON or YAML file. Asking for the wrong kind is a {@link RuleFault} at its place.
 */
public sealed interface Node {
  FilePosition place();

  /** How a scalar was written. */
  enum Style {
    /** In quotes, or as a YAML block: always text. */
    QUOTED,
    /** YAML without quotes: text as typed, which can also be read as true, false or a number. */
    PLAIN,
    /** A JSON number, true, false or null: never text. */
    JSON_LITERAL
  }

  /**
   * A single value.
   *
   * @param cutAtHash whether YAML took a following {@code #word}, perhaps meant as text, for a
   *     comment
   */
  record Scalar(String value, Style style, FilePosition place, boolean cutAtHash) implements Node {
    public Scalar(String value, Style style, FilePosition place) {
      this(value, style, place, false);
    }

    /** Whether this is a whole number, written without quotes. */
    public boolean isInteger() {
      return style != Style.QUOTED && wholeNumber() != null;
    }

    private @Nullable Long wholeNumber() {
      if (!JsonReader.isNumber(value)) {
        return null;
      }
      double number = Double.parseDouble(value);
      return number == Math.rint(number) ? (Long) (long) number : null;
    }
  }

  /** A list. */
  record Sequence(List<Node> items, FilePosition place) implements Node {
    public boolean startsWithMapping() {
      return !items.isEmpty() && items.get(0) instanceof Mapping;
    }

    /** Whether any item is a mapping with this key. */
    public boolean hasMappingWith(String key) {
      return items.stream().anyMatch(item -> item instanceof Mapping mapping && mapping.has(key));
    }
  }

  /** One member of a mapping; the place is that of its key. */
  record Entry(String key, Node value, FilePosition place) {}

  /** An object, with its members in file order and repeated keys kept. */
  record Mapping(List<Entry> entries, FilePosition place) implements Node {
    /** Keys with texts, all at one place. */
    public static Mapping of(Map<String, String> texts, FilePosition place) {
      List<Entry> entries = new ArrayList<>();
      texts.forEach(
          (key, text) -> entries.add(new Entry(key, new Scalar(text, Style.QUOTED, place), place)));
      return new Mapping(entries, place);
    }

    public boolean hasText(String key) {
      Node value = get(key);
      return value != null && value.isText();
    }

    /** The last value of a key, or null. */
    public @Nullable Node get(String key) {
      Node found = null;
      for (Entry entry : entries) {
        if (entry.key.equals(key)) {
          found = entry.value;
        }
      }
      return found;
    }

    public boolean has(String key) {
      return get(key) != null;
    }
  }

  default boolean isText() {
    return this instanceof Scalar scalar
        && scalar.style != Style.JSON_LITERAL
        && !(scalar.style == Style.PLAIN && scalar.value.isEmpty());
  }

  /** Whether this is null, or a YAML key's missing value. */
  default boolean isNull() {
    return this instanceof Scalar scalar
        && scalar.style != Style.QUOTED
        && List.of("", "~", "null").contains(scalar.value);
  }

  default String text() {
    if (!isText()) {
      throw mismatch(this instanceof Scalar ? "text in quotes" : "text");
    }
    return ((Scalar) this).value;
  }

  default boolean flag() {
    String value = this instanceof Scalar scalar ? Text.lower(scalar.value) : "";
    if (!value.equals("true") && !value.equals("false")) {
      throw mismatch("true or false");
    }
    return value.equals("true");
  }

  default long integer() {
    Long number = this instanceof Scalar scalar ? scalar.wholeNumber() : null;
    if (number == null) {
      throw mismatch("a whole number");
    }
    return number;
  }

  /** A whole number from 1. */
  default int count() {
    if (integer() < 1 || integer() > Integer.MAX_VALUE) {
      throw mismatch("a whole number from 1");
    }
    return (int) integer();
  }

  /** The meaning of this text, which must be one of the given names. */
  default <T> T oneOf(Map<String, T> meanings) {
    T meaning = meanings.get(text());
    if (meaning == null) {
      throw fault(
          "unknown value \""
              + text()
              + "\""
              + TypoHints.hint(text(), new TreeSet<>(meanings.keySet())));
    }
    return meaning;
  }

  default List<Node> list() {
    if (this instanceof Sequence sequence) {
      return sequence.items;
    }
    throw mismatch("a list");
  }

  /** The items of a list, or any other value as a list of one. */
  default List<Node> oneOrMore() {
    return this instanceof Sequence sequence ? sequence.items : List.of(this);
  }

  /** One text or a list of them. */
  default List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (Node item : oneOrMore()) {
      texts.add(item.text());
    }
    return texts;
  }

  default Mapping mapping() {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    throw mismatch("keys with values");
  }

  default RuleFault fault(String description) {
    return new RuleFault(place(), description);
  }

  private RuleFault mismatch(String expected) {
    String found = this instanceof Sequence ? "a list" : "keys with values";
    if (this instanceof Scalar scalar) {
      found = isText() ? "\"" + scalar.value + "\"" : scalar.value;
    }
    return fault("expected " + expected + ", but found " + (found.isEmpty() ? "nothing" : found));
  }
}
