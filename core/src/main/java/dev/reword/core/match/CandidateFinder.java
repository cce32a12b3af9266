package dev.reword.core.match;

import org.jspecify.annotations.Nullable;

/** Finds the matches of some rules. Implementations are immutable. */
interface CandidateFinder {
  /** The leftmost match from {@code from} on in the search's run, and of those the best. */
  @Nullable Candidate find(SearchContext search, int from);

  /** The same, once the match that this finder gave last has been used or overtaken. */
  default @Nullable Candidate findAfter(SearchContext search, Candidate overtaken, int from) {
    return find(search, from);
  }
}
