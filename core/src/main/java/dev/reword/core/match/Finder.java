package dev.reword.core.match;

import org.jspecify.annotations.Nullable;

/** Finds the matches of some rules. Implementations are immutable. */
interface Finder {
  /** The leftmost match from {@code from} on in the search's run, and of those the best. */
  @Nullable Match find(Search search, int from);

  /** The same, once the match that this finder gave last has been used or overtaken. */
  default @Nullable Match findAfter(Search search, Match overtaken, int from) {
    return find(search, from);
  }
}
