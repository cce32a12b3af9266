package dev.reword.formats.reading;

import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.rule.UrlFilter;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reads patterns for page addresses. A pattern may fit anywhere in the address. It is a {@code
 * /regex/}, or text in which {@code *} stands for anything but a space and {@code \*} for a star.
 */
public final class UrlPatterns {
  private UrlPatterns() {}

  /** A filter that admits the addresses which any of the patterns fits. */
  public static UrlFilter anyOf(List<Node> patterns, Platform platform) {
    List<Predicate<String>> filters = new ArrayList<>();
    for (Node pattern : patterns) {
      RegexLiteral literal = RegexLiteral.parse(pattern.text());
      Regex regex =
          literal != null
              ? literal.compile(pattern.place(), platform)
              : Regex.compile(wildcardsAsRegex(pattern.text()), Set.of(), platform);
      filters.add(Regexes.finder(regex, pattern.place()));
    }
    return url -> filters.stream().anyMatch(filter -> filter.test(url));
  }

  private static String wildcardsAsRegex(String pattern) {
    StringBuilder regex = new StringBuilder();
    for (int at = 0; at < pattern.length(); at++) {
      if (pattern.startsWith("\\*", at)) {
        regex.append("\\*");
        at++;
      } else {
        regex.append(
            pattern.charAt(at) == '*' ? "[^ ]*" : Regex.quote(pattern.substring(at, at + 1)));
      }
    }
    return regex.toString();
  }
}
