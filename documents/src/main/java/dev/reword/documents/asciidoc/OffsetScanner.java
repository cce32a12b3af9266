package dev.reword.documents.asciidoc;

import java.util.function.IntPredicate;

/**
 * Finds the next offset that passes a test. It remembers its last answer, so that a text full of
 * markup that is never closed still costs one pass.
 */
final class OffsetScanner {
  private final int length;
  private final IntPredicate fits;
  private int from;
  private int next = -1;

  OffsetScanner(int length, IntPredicate fits) {
    this.length = length;
    this.fits = fits;
  }

  /** The first offset from {@code offset} on that fits, or the length of the text. */
  int from(int offset) {
    if (offset > next || offset < from) {
      from = Math.min(offset, length);
      next = from;
      while (next < length && !fits.test(next)) {
        next++;
      }
    }
    return next;
  }
}
