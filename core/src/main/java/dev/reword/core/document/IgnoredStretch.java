package dev.reword.core.document;

import java.util.function.BiPredicate;

/**
 * A stretch in which a comment switches rules off.
 *
 * @param ignoresMatch says for which rule ids and matched texts it does
 */
record IgnoredStretch(int start, int end, BiPredicate<String, String> ignoresMatch) {
  IgnoredStretch(int start, int end) {
    this(start, end, (id, matched) -> true);
  }
}
