package dev.reword.learning.edits;

import java.util.ArrayList;
import java.util.List;

/**
 * A sentence as it stood before the editing, and the changes that were made to it. It keeps no
 * tokens, since most sentences are never looked at again.
 *
 * @param number its place among all sentences
 * @param wasSeen whether its document has any edit, and so was in the editor's hands
 */
public record OldSentence(int number, String text, List<WordChange> changes, boolean wasSeen) {
  public List<DiffToken> tokens() {
    return DiffToken.allIn(text);
  }

  /** The keys of its tokens after the editing. */
  public List<String> newKeys() {
    List<String> keys = new ArrayList<>(DiffToken.keysOf(tokens()));
    for (int i = changes.size() - 1; i >= 0; i--) {
      WordChange change = changes.get(i);
      keys.subList(change.from(), change.to()).clear();
      keys.addAll(change.from(), change.keys());
    }
    return keys;
  }
}
