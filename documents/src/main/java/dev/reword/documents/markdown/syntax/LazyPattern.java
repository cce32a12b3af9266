package dev.reword.documents.markdown.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression that is compiled on first use. Most documents need few of the constructs'
 * patterns, and to compile all would slow every start. Safe to share.
 */
final class LazyPattern {
  private final String regex;
  private final int flags;
  private volatile @Nullable Pattern compiled;

  LazyPattern(String regex) {
    this(regex, 0);
  }

  LazyPattern(String regex, int flags) {
    this.regex = regex;
    this.flags = flags;
  }

  Matcher matcher(CharSequence text) {
    Pattern pattern = compiled;
    if (pattern == null) {
      pattern = Pattern.compile(regex, flags);
      compiled = pattern;
    }
    return pattern.matcher(text);
  }
}
