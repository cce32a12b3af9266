package dev.reword.documents.inline;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tries a pattern only where it can start, which in a long text is many times faster. */
public final class PrefixSearch {
  private PrefixSearch() {}

  /** The matches that start with each of the prefixes in turn. */
  public static List<MatchResult> findAll(Pattern pattern, List<String> prefixes, String text) {
    List<MatchResult> found = new ArrayList<>();
    Matcher matcher = pattern.matcher(text).useTransparentBounds(true);
    for (String prefix : prefixes) {
      for (int at = text.indexOf(prefix); at >= 0; at = text.indexOf(prefix, at + 1)) {
        if (matcher.region(at, text.length()).lookingAt()) {
          found.add(matcher.toMatchResult());
          at = matcher.end() - 1;
        }
      }
    }
    return found;
  }
}
