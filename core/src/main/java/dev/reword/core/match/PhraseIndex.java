package dev.reword.core.match;

import org.jspecify.annotations.Nullable;

/** Finds folded phrases in a folded text. Implementations are immutable. */
interface PhraseIndex {
  /** Has the last word on an occurrence. */
  interface Verifier {
    /** The match that the phrase with this number gives here, or null if it is refused. */
    @Nullable Candidate verify(int phrase, int start, int end);
  }

  /** The longest accepted phrase at the first offset from {@code from} on that has one. */
  @Nullable Candidate find(FoldedText text, int from, Verifier verifier);
}
