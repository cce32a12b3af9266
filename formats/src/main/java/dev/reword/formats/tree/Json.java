package dev.reword.formats.tree;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A JSON object that keeps its keys in order. Values are text, numbers, flags, lists and maps. */
public final class Json {
  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  public static Json of(String key, @Nullable Object value) {
    return new Json().and(key, value);
  }

  /** A fault of a rule file, with its place. */
  public static Json ofProblem(RuleFault.Problem problem) {
    FilePosition place = problem.place();
    return of("file", place.file())
        .and("line", place.line())
        .and("column", place.column())
        .and("message", problem.description());
  }

  public Json and(String key, @Nullable Object value) {
    members.put(key, value);
    return this;
  }

  /** The object on one line. */
  @Override
  public String toString() {
    return write(members);
  }

  public static String write(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(member -> write(member.getKey()) + ":" + write(member.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
    }
    return value instanceof String text ? quote(text) : String.valueOf(value);
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      int simple = "\"\\\n\r\t".indexOf(c);
      if (simple >= 0) {
        quoted.append('\\').append("\"\\nrt".charAt(simple));
      } else if (isUnsafe(c)) {
        quoted.append("\\u").append(Text.lower(Characters.nameOf(c).substring("U+".length())));
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted.append('"').toString();
  }

  /** Controls, what some readers take for the end of a line, and halves of surrogate pairs. */
  private static boolean isUnsafe(int c) {
    return Character.isISOControl(c)
        || c == 0x2028
        || c == 0x2029
        || Character.getType(c) == Character.SURROGATE;
  }
}
