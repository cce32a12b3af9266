package dev.reword.core.english;

import dev.reword.core.text.Text;

/**
 * The words of a long list, which whitespace separates. They stay in the list's one string, since
 * making a string of each takes longer than most runs do. Immutable.
 */
final class LemmaSet {
  /** There are more of these than the list can have words, so some always stay free. */
  private final int[] slots;

  private final String list;

  LemmaSet(String list) {
    this.list = list;
    this.slots = new int[list.length() / 2 + 2];
    char[] characters = (list + " ").toCharArray();
    int start = 0;
    int hash = 0;
    for (int at = 0; at < characters.length; at++) {
      if (characters[at] > ' ') {
        hash = 31 * hash + characters[at];
        continue;
      }
      if (at > start) {
        add(start, hash);
      }
      start = at + 1;
      hash = 0;
    }
  }

  boolean contains(String word) {
    for (int slot = slotOf(word.hashCode()); slots[slot] != 0; slot = slotOf(slot + 1)) {
      int start = slots[slot] - 1;
      if (list.startsWith(word, start) && endOfWord(start) == start + word.length()) {
        return true;
      }
    }
    return false;
  }

  /** A slot holds one more than the start of its word, so that zero means free. */
  private void add(int start, int hash) {
    int slot = slotOf(hash);
    while (slots[slot] != 0) {
      slot = slotOf(slot + 1);
    }
    slots[slot] = start + 1;
  }

  private int slotOf(int hash) {
    return (hash & Integer.MAX_VALUE) % slots.length;
  }

  private int endOfWord(int start) {
    return Text.skip(list, start, list.length(), c -> c > ' ');
  }
}
