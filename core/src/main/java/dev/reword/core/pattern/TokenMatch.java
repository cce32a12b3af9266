package dev.reword.core.pattern;

import dev.reword.core.text.Span;
import org.jspecify.annotations.Nullable;

/** Where a pattern over words has matched. Offsets are in the text of the run's block. */
public interface TokenMatch {
  /** The written words of a group, 0 being the whole match; null if it took nothing. */
  @Nullable Span span(int group);

  /** What a replacement takes the place of: the match, less what stays of its outer words. */
  Span replaced();

  /** The text of a group for a replacement, in which part of a contraction is written out. */
  String textToWrite(int group);

  /** The part of a contraction that the match leaves out at its start, written out with a space. */
  String uncoveredBefore();

  /** The same at its end. */
  String uncoveredAfter();
}
