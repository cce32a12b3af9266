package dev.reword.core.regex;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The capturing groups of a pattern. They are counted before parsing, because {@code \2} is a
 * back-reference only if the pattern has a second group, wherever that stands.
 */
record CapturingGroups(int count, Map<String, Integer> names) {
  static CapturingGroups in(String pattern) {
    Map<String, Integer> names = new LinkedHashMap<>();
    int count = 0;
    boolean inClass = false;
    for (int at = 0; at < pattern.length(); at++) {
      char c = pattern.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == '[' || c == ']') {
        inClass = c == '[';
      } else if (c == '(' && !inClass && opensNamedGroup(pattern, at)) {
        count++;
        if (names.put(nameAt(pattern, pattern.indexOf('<', at) + 1), count) != null) {
          throw new RegexSyntaxException("a second group with the same name", at);
        }
      } else if (c == '(' && !inClass && !pattern.startsWith("(?", at)) {
        count++;
      }
    }
    return new CapturingGroups(count, Collections.unmodifiableMap(names));
  }

  /** The group name that starts at {@code start} and runs up to a {@code >}. */
  static String nameAt(String pattern, int start) {
    int end = Text.skip(pattern, start, pattern.length(), CapturingGroups::isNameCharacter);
    if (end == start
        || Characters.isDigit(pattern.codePointAt(start))
        || !pattern.startsWith(">", end)) {
      throw new RegexSyntaxException("invalid group name", start);
    }
    return pattern.substring(start, end);
  }

  private static boolean opensNamedGroup(String pattern, int at) {
    return (pattern.startsWith("(?<", at) || pattern.startsWith("(?P<", at))
        && !pattern.startsWith("(?<=", at)
        && !pattern.startsWith("(?<!", at);
  }

  private static boolean isNameCharacter(int c) {
    return Characters.isLetterOrDigit(c) || Characters.isMark(c) || c == '_' || c == '$';
  }
}
