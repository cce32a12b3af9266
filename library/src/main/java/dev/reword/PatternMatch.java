package dev.reword;

import dev.reword.core.engine.PatternSearch;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A place in a document that a {@link MatchPattern} has matched. Immutable.
 *
 * <p>Offsets count UTF-16 units, and a byte order mark does not count.
 */
public final class PatternMatch {
  private final PatternSearch.Occurrence result;

  PatternMatch(PatternSearch.Occurrence result) {
    this.result = result;
  }

  /** The offset in the source of the first matched character, from 0. */
  public int start() {
    return result.start();
  }

  /** The offset in the source just after the last matched character. */
  public int end() {
    return result.end();
  }

  /** The matched text as a reader sees it: decoded, and without markup. */
  public String text() {
    return result.text();
  }

  /** The text of each capture that took something. Those without a name are "0", "1" and so on. */
  public Map<String, String> groups() {
    return Collections.unmodifiableMap(result.groups());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PatternMatch match && result.equals(match.result);
  }

  @Override
  public int hashCode() {
    return result.hashCode();
  }

  @Override
  public String toString() {
    return start() + "-" + end() + ": " + text();
  }
}
