package dev.reword.core.document;

import java.util.function.IntPredicate;

/**
 * What a type of document can hide between two characters of its prose, as far as a glance at the
 * source can tell. It may name too much, but never too little.
 */
public interface MarkupSkipper {
  /**
   * Whether all letters, digits and the marks {@code '-;} of the prose stand in the source as they
   * read.
   */
  boolean isSpeltOut(String source);

  /** Whether markup can start with this character. No letter, digit or such mark can. */
  boolean mayStartWith(char c);

  /**
   * Whether the test passes for any offset at which markup that starts at {@code start} may end.
   */
  boolean anyEnd(String source, int start, IntPredicate test);
}
