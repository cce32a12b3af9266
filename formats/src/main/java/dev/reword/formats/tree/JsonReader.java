package dev.reword.formats.tree;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads JSON as people write it: with comments, trailing commas and single-quoted strings. */
final class JsonReader {
  private static final Map<String, String> PYTHON_LITERALS =
      Map.of("True", "true", "False", "false", "None", "null");
  private static final String PUNCTUATION_ESCAPES = "\"'\\/";
  private static final String LETTER_ESCAPES = "bfnrt";

  /** How far a text may depart from JSON. */
  enum Dialect {
    COMMON,

    /** Also bare keys, Python's literals, and backslashes that JSON does not know. */
    LOOSE
  }

  private final Dialect dialect;
  private final String name;
  private final String text;
  private final Lines lines;
  private int position;

  private JsonReader(String name, String text, Dialect dialect) {
    this.dialect = dialect;
    this.name = name;
    this.text = text;
    this.lines = new Lines(text);
  }

  static Node read(String name, String text, Dialect dialect) {
    JsonReader reader = new JsonReader(name, text, dialect);
    Node root = reader.value(1);
    if (reader.peek() != Characters.NONE) {
      throw reader.unexpected("the end of the file");
    }
    return root;
  }

  private Node value(int depth) {
    int first = peek();
    FilePosition place = placeAt(position);
    TreeReader.checkNesting(depth, place);
    return switch (first) {
      case '{' -> new Node.Mapping(members('}', () -> entry(depth + 1)), place);
      case '[' -> new Node.Sequence(members(']', () -> value(depth + 1)), place);
      case '"', '\'' -> new Node.Scalar(string(), Node.Style.QUOTED, place);
      default -> new Node.Scalar(literal(), Node.Style.JSON_LITERAL, place);
    };
  }

  private <T> List<T> members(char closing, Supplier<T> member) {
    List<T> members = new ArrayList<>();
    position++;
    while (!take(closing)) {
      members.add(member.get());
      if (!take(',') && peek() != closing) {
        throw unexpected("\",\" or \"" + closing + "\"");
      }
    }
    return members;
  }

  private Node.Entry entry(int depth) {
    boolean isQuoted = peek() == '"' || peek() == '\'';
    FilePosition place = placeAt(position);
    String key = isQuoted ? string() : bareKey();
    if (!take(':')) {
      throw unexpected("\":\"");
    }
    return new Node.Entry(key, value(depth), place);
  }

  private String bareKey() {
    int start = position;
    int end =
        Text.skip(
            text,
            start,
            text.length(),
            c -> Characters.isLetterOrDigit(c) || "_$-".indexOf(c) >= 0);
    if (end == start || dialect != Dialect.LOOSE) {
      throw unexpected("a key in straight quotes");
    }
    position = end;
    return text.substring(start, end);
  }

  private String string() {
    int start = position;
    char quote = text.charAt(position++);
    boolean keepsBackslashes = dialect == Dialect.LOOSE && hasUnknownEscapeBefore(quote);
    StringBuilder value = new StringBuilder();
    while (position < text.length() && !Characters.isLineBreak(text.charAt(position))) {
      char c = text.charAt(position++);
      if (c == quote) {
        return value.toString();
      }
      boolean isEscape =
          c == '\\' && !(keepsBackslashes && isKeptAfterBackslash(Text.at(text, position)));
      value.append(isEscape ? escape() : c);
    }
    throw fault(start, "this string is not closed on its line");
  }

  /** Whoever writes {@code \d} for a digit means no backspace by {@code \b} in the same string. */
  private boolean hasUnknownEscapeBefore(char quote) {
    for (int at = position; at < text.length() && text.charAt(at) != quote; at++) {
      if (text.charAt(at) == '\\') {
        int next = Text.at(text, ++at);
        if (isKeptAfterBackslash(next) && LETTER_ESCAPES.indexOf(next) < 0) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isKeptAfterBackslash(int c) {
    return c != 'u' && PUNCTUATION_ESCAPES.indexOf(c) < 0;
  }

  private char escape() {
    int start = position - 1;
    int letter = Text.at(text, position++);
    int simple = (PUNCTUATION_ESCAPES + LETTER_ESCAPES).indexOf(letter);
    if (simple >= 0) {
      return (PUNCTUATION_ESCAPES + "\b\f\n\r\t").charAt(simple);
    }
    int end = Math.min(position + 4, text.length());
    if (letter == 'u' && Text.skip(text, position, end, JsonReader::isHexDigit) == position + 4) {
      position = end;
      return (char) Integer.parseInt(text.substring(end - 4, end), 16);
    }
    String escape = text.substring(start, Math.min(position, text.length()));
    throw fault(start, "unknown escape \"" + escape + "\" (a backslash is written \\\\)");
  }

  private String literal() {
    int end =
        Text.skip(
            text,
            position,
            text.length(),
            c -> Characters.isAsciiLetterOrDigit(c) || "+-.".indexOf(c) >= 0);
    String written = text.substring(position, end);
    String word =
        dialect == Dialect.LOOSE ? PYTHON_LITERALS.getOrDefault(written, written) : written;
    if (!List.of("true", "false", "null").contains(word) && !isNumber(word)) {
      throw unexpected("a value (text goes in straight quotes)");
    }
    position = end;
    return word;
  }

  static boolean isNumber(String word) {
    if (!Characters.isAsciiDigit(Text.at(word, word.startsWith("-") ? 1 : 0))
        || !Characters.isAsciiDigit(Text.before(word, word.length()))
        || Text.lower(word).contains("x")) {
      return false;
    }
    try {
      return !Double.isNaN(Double.parseDouble(word));
    } catch (NumberFormatException e) {
      return false;
    }
  }

  private static boolean isHexDigit(int c) {
    return "0123456789abcdefABCDEF".indexOf(c) >= 0;
  }

  private boolean take(char c) {
    boolean there = peek() == c;
    if (there) {
      position++;
    }
    return there;
  }

  /** Moves past whitespace and comments, and gives the character there. */
  private int peek() {
    while (true) {
      position = Text.skip(text, position, text.length(), Characters::isSpace);
      if (text.startsWith("//", position)) {
        position = Lines.endOfLine(text, position);
      } else if (text.startsWith("/*", position)) {
        int end = text.indexOf("*/", position + 2);
        if (end < 0) {
          throw fault(position, "this comment is never closed");
        }
        position = end + 2;
      } else {
        return Text.at(text, position);
      }
    }
  }

  private RuleFault unexpected(String expected) {
    int c = peek();
    String found =
        c == Characters.NONE
            ? "the end of the file"
            : "\"" + new String(Character.toChars(c)) + "\"";
    return fault(position, "expected " + expected + ", but found " + found);
  }

  private RuleFault fault(int offset, String description) {
    return new RuleFault(placeAt(offset), "not valid JSON: " + description);
  }

  private FilePosition placeAt(int offset) {
    return new FilePosition(name, lines.lineAt(offset), lines.columnAt(offset));
  }
}
