package dev.reword.core.text;

import java.util.Arrays;
import java.util.List;

/** Numbered strings, looked up one character at a time. Immutable. */
public final class Trie {
  /** The node of the empty string, and the answer when no string goes on with a character. */
  public static final int ROOT = 0;

  public static final int NO_STRING = -1;

  /** The root is asked at every position of a text, so its children are in a plain table. */
  private final int[] firstNodes;

  /** The other edges, in open addressing: a parent and a character in one key, and their child. */
  private final int[] parents;

  private final char[] characters;
  private final int[] children;
  private final int[] stringAtNode;

  /** The strings must be distinct and not empty. */
  public Trie(List<String> strings) {
    int mostNodes = 1;
    int highestFirst = 0;
    for (String string : strings) {
      mostNodes += string.length();
      highestFirst = Math.max(highestFirst, string.charAt(0));
    }
    int slots = Integer.highestOneBit(mostNodes) * 4;
    firstNodes = new int[highestFirst + 1];
    parents = new int[slots];
    characters = new char[slots];
    children = new int[slots];
    stringAtNode = new int[mostNodes];
    Arrays.fill(stringAtNode, NO_STRING);
    int nodes = 1;
    for (int number = 0; number < strings.size(); number++) {
      int node = ROOT;
      for (char c : strings.get(number).toCharArray()) {
        if (child(node, c) == ROOT) {
          link(node, c, nodes++);
        }
        node = child(node, c);
      }
      stringAtNode[node] = number;
    }
  }

  public int child(int parent, char c) {
    if (parent == ROOT) {
      return c < firstNodes.length ? firstNodes[c] : ROOT;
    }
    return children[slotOf(parent, c)];
  }

  /** The number of the string that ends at a node. */
  public int stringAt(int node) {
    return stringAtNode[node];
  }

  private void link(int parent, char c, int child) {
    if (parent == ROOT) {
      firstNodes[c] = child;
      return;
    }
    int slot = slotOf(parent, c);
    parents[slot] = parent;
    characters[slot] = c;
    children[slot] = child;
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
