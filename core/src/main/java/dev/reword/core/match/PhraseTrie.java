package dev.reword.core.match;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds any phrases, inside words too, by trying a trie at every position. */
final class PhraseTrie implements PhraseIndex {
  private static final int ROOT = 0;
  private static final int NO_PHRASE = -1;

  private final BitSet firstCharacters = new BitSet();

  /** The edges, in open addressing: from a parent, by a character, to a child. */
  private final int[] parents;

  private final char[] characters;
  private final int[] children;
  private final int[] phraseAtNode;

  PhraseTrie(List<String> phrases) {
    int mostNodes = 1;
    for (String phrase : phrases) {
      mostNodes += phrase.length();
    }
    int slots = Integer.highestOneBit(mostNodes) * 4;
    parents = new int[slots];
    characters = new char[slots];
    children = new int[slots];
    phraseAtNode = new int[mostNodes];
    Arrays.fill(phraseAtNode, NO_PHRASE);
    int nodes = 1;
    for (int number = 0; number < phrases.size(); number++) {
      int node = ROOT;
      for (char c : phrases.get(number).toCharArray()) {
        int slot = slotOf(node, c);
        if (children[slot] == ROOT) {
          parents[slot] = node;
          characters[slot] = c;
          children[slot] = nodes++;
        }
        node = children[slot];
      }
      phraseAtNode[node] = number;
      firstCharacters.set(phrases.get(number).charAt(0));
    }
  }

  @Override
  public @Nullable Match find(FoldedText text, int from, Judge judge) {
    for (int start = from; start < text.length; start++) {
      Match match = firstCharacters.get(text.chars[start]) ? longestFrom(text, start, judge) : null;
      if (match != null) {
        return match;
      }
    }
    return null;
  }

  private @Nullable Match longestFrom(FoldedText text, int start, Judge judge) {
    Match longest = null;
    int node = ROOT;
    for (int at = start; at < text.length; at++) {
      node = children[slotOf(node, text.chars[at])];
      if (node == ROOT) {
        break;
      }
      if (phraseAtNode[node] != NO_PHRASE) {
        Match match = judge.judge(phraseAtNode[node], start, at + 1);
        longest = match != null ? match : longest;
      }
    }
    return longest;
  }

  /** The slot that holds this edge, or else the free one where it would go. */
  private int slotOf(int parent, char c) {
    int mask = children.length - 1;
    int slot = ((parent * 65_599 + c) * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
    while (children[slot] != ROOT && (parents[slot] != parent || characters[slot] != c)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
