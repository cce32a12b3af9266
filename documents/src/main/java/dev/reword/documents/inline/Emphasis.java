package dev.reword.documents.inline;

import dev.reword.core.text.Span;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** Emphasised or struck text in a block, and the source of its two delimiters. */
public record Emphasis(int start, int end, Span opener, Span closer) {
  /** How emphases lie in and beside each other, as a row of brackets. */
  public static String nesting(Collection<Emphasis> emphases) {
    Map<Integer, String> delimiters = new TreeMap<>();
    for (Emphasis emphasis : emphases) {
      delimiters.put(emphasis.opener.start(), "(" + emphasis.opener.length());
      delimiters.put(emphasis.closer.start(), ")");
    }
    return String.join("", delimiters.values());
  }
}
