package dev.reword.core.match;

import dev.reword.core.text.Trie;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds any phrases, inside words too, by trying a trie at every position. */
final class PhraseTrie implements PhraseIndex {
  private final Trie trie;

  PhraseTrie(List<String> phrases) {
    trie = new Trie(phrases);
  }

  @Override
  public @Nullable Candidate find(FoldedText text, int from, Verifier verifier) {
    Candidate longest = null;
    for (int start = from; start < text.length && longest == null; start++) {
      int end = start + 1;
      int node = trie.child(Trie.ROOT, text.chars[start]);
      while (node != Trie.ROOT) {
        int phrase = trie.stringAt(node);
        Candidate candidate = phrase == Trie.NO_STRING ? null : verifier.verify(phrase, start, end);
        longest = candidate != null ? candidate : longest;
        node = end < text.length ? trie.child(node, text.chars[end++]) : Trie.ROOT;
      }
    }
    return longest;
  }
}
