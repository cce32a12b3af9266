package dev.reword.core.document;

import java.util.function.Predicate;

/**
 * A stretch in which a comment switches rules off.
 *
 * @param ignoresMatch says for which matched texts it does
 */
record IgnoredStretch(int start, int end, Predicate<String> ignoresMatch) {
  IgnoredStretch(int start, int end) {
    this(start, end, matched -> true);
  }
}
