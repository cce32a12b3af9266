package dev.reword.core.text;

/**
 * Finds one string in a text again and again, from left to right. It remembers its last answer, so
 * that asking from many places costs one pass over the text in all.
 */
public final class SubstringScanner {
  private final String text;
  private final String sought;
  private int next = -1;

  public SubstringScanner(String text, String sought) {
    this.text = text;
    this.sought = sought;
  }

  /** The first occurrence from {@code offset} on, or the text's length. Offsets must not fall. */
  public int from(int offset) {
    if (next < offset) {
      int found = text.indexOf(sought, offset);
      next = found < 0 ? text.length() : found;
    }
    return next;
  }
}
