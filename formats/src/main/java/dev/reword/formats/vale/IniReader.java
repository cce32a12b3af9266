package dev.reword.formats.vale;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Reads an INI file as Vale does. A key may be given more than once. */
public final class IniReader {
  /** A key with its value. Those before the first heading have the empty section. */
  public record Entry(String section, String key, String value, FilePosition place) {
    /** The value as a list. A comma within brackets divides nothing, so patterns stay whole. */
    List<String> items() {
      List<String> items = new ArrayList<>();
      int depth = 0;
      int start = 0;
      for (int at = 0; at <= value.length(); at++) {
        int c = Text.at(value, at);
        if (c == '\\' && at + 1 < value.length()) {
          at++;
        } else if (c == Characters.NONE || (c == ',' && depth == 0)) {
          items.add(Text.trim(value.substring(start, at)).replace("\\,", ","));
          start = at + 1;
        } else if (c == '[') {
          at = endOfClass(at);
        } else {
          depth = Math.max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
        }
      }
      items.removeIf(String::isEmpty);
      return items;
    }

    private int endOfClass(int open) {
      int at = open + 1;
      while (at < value.length() - 1 && value.charAt(at) != ']') {
        at += value.charAt(at) == '\\' ? 2 : 1;
      }
      return Math.min(at, value.length() - 1);
    }

    RuleFault fault(String description) {
      return new RuleFault(place, description);
    }
  }

  private static final List<String> QUOTES = List.of("\"\"\"", "`");

  private final String name;
  private final String text;
  private final List<Entry> entries = new ArrayList<>();
  private String section = "";
  private int next;
  private int lineNumber;

  private IniReader(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /**
   * The entries in order. Each heading gives one with an empty key, so that no section is lost.
   *
   * @throws RuleFault with the line that is no heading, comment or key with a value
   */
  public static List<Entry> read(String name, String text) {
    IniReader reader = new IniReader(name, text);
    while (reader.next < text.length()) {
      reader.readEntry();
    }
    return reader.entries;
  }

  private void readEntry() {
    String line = Text.trim(nextLine());
    FilePosition place = new FilePosition(name, lineNumber, 1);
    if (line.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
      return;
    }
    if (line.startsWith("[")) {
      int close = withoutComment(line).lastIndexOf(']');
      if (close <= 1) {
        throw new RuleFault(place, "a section needs a name and a closing \"]\"");
      }
      section = Text.trim(line.substring(1, close));
      entries.add(new Entry(section, "", "", place));
      return;
    }
    int sign = Text.skip(line, 0, line.length(), c -> c != '=' && c != ':');
    if (sign == 0 || sign == line.length()) {
      throw new RuleFault(place, "expected a key, \"=\" and a value, not \"" + line + "\"");
    }
    String key = unquoted(Text.trim(line.substring(0, sign)));
    entries.add(new Entry(section, key, valueFrom(line.substring(sign + 1), place), place));
  }

  private String valueFrom(String rest, FilePosition place) {
    String trimmed = Text.trim(rest);
    for (String quote : QUOTES) {
      if (trimmed.startsWith(quote)) {
        return quotedValue(trimmed.substring(quote.length()), quote, place);
      }
    }
    StringBuilder value = new StringBuilder();
    String line = trimmed;
    while (line.endsWith("\\")) {
      value.append(line, 0, line.length() - 1);
      line = Text.trim(nextLine());
    }
    return unquoted(Text.trim(withoutComment(" " + value + line)));
  }

  private String quotedValue(String firstLine, String quote, FilePosition place) {
    StringBuilder value = new StringBuilder();
    String line = firstLine;
    while (!line.contains(quote)) {
      if (next >= text.length()) {
        throw new RuleFault(place, "the value has no closing " + quote);
      }
      value.append(line).append('\n');
      line = nextLine();
    }
    return value.append(line, 0, line.lastIndexOf(quote)).toString();
  }

  private String nextLine() {
    int start = Math.min(next, text.length());
    int end = Lines.endOfLine(text, start);
    next = end == text.length() ? end : Lines.afterBreak(text, end);
    lineNumber++;
    return text.substring(start, end);
  }

  private static String withoutComment(String line) {
    for (int at = 1; at < line.length(); at++) {
      if ("#;".indexOf(line.charAt(at)) >= 0 && Characters.isBlank(line.charAt(at - 1))) {
        return line.substring(0, at);
      }
    }
    return line;
  }

  private static String unquoted(String value) {
    int quote = Text.at(value, 0);
    boolean isQuoted =
        (quote == '"' || quote == '\'') && value.indexOf(quote, 1) == value.length() - 1;
    return isQuoted ? value.substring(1, value.length() - 1) : value;
  }
}
