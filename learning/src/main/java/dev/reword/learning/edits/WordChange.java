package dev.reword.learning.edits;

import java.util.List;

/**
 * What an editor has done to some tokens of a sentence.
 *
 * @param from the first of the old tokens; for an insertion, the one that follows it
 * @param written the new text
 * @param keys those of its tokens
 */
public record WordChange(int from, int to, String written, List<String> keys) {
  public boolean isInsertion() {
    return from == to;
  }

  int size() {
    return Math.max(to - from, keys.size());
  }

  WordChange shifted(int tokens) {
    return new WordChange(from + tokens, to + tokens, written, keys);
  }
}
