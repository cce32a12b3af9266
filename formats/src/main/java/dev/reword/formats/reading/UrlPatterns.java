package dev.reword.formats.reading;

import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexLimitException;
import dev.reword.core.regex.StepBudget;
import dev.reword.core.rule.Place;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.UrlFilter;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Reads patterns for page addresses. A pattern may fit anywhere in the address. It is a {@code
 * /regex/}, or text in which {@code *} stands for anything but a space and {@code \*} for a star.
 */
public final class UrlPatterns {
  private UrlPatterns() {}

  /** A filter that admits the addresses which any of the patterns fits. */
  public static UrlFilter anyOf(List<Node> patterns, Platform platform) {
    List<UrlFilter> filters = new ArrayList<>();
    for (Node pattern : patterns) {
      Slashed slashed = Slashed.parse(pattern.text());
      Regex regex =
          slashed != null
              ? slashed.compile(pattern.place(), platform)
              : Regex.compile(wildcardsAsRegex(pattern.text()), Set.of(), platform);
      filters.add(foundBy(regex, pattern.place()));
    }
    return url -> filters.stream().anyMatch(filter -> filter.admits(url));
  }

  /** A filter that admits the addresses in which {@code regex} finds a match. */
  public static UrlFilter foundBy(Regex regex, Place place) {
    return url -> {
      try {
        return regex.find(url, 0, Regex.Acceptor.ANY, new StepBudget()) != null;
      } catch (RegexLimitException e) {
        throw new RuleFault(place, "this address pattern was stopped: " + e.getMessage());
      }
    };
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
