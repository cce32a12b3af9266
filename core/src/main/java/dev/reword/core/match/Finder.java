package dev.reword.core.match;

import org.jspecify.annotations.Nullable;

/** Finds the matches of some rules. Implementations are immutable. */
interface Finder {
  /** The leftmost match from {@code from} on in the search's run, and of those the best. */
  @Nullable Match find(Search search, int from);
}
