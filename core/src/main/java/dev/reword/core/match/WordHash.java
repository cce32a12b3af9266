package dev.reword.core.match;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds phrases that start and end at word edges, at a cost that hardly grows with their number.
 *
 * <p>From each word's start it hashes up to the word's end and looks the hash up. The entry says
 * that a phrase ends here, that a longer one goes on, or both.
 */
final class WordHash implements PhraseIndex {
  private static final int ENDS = 1;
  private static final int GOES_ON = 2;
  private static final int FLAGS = ENDS | GOES_ON;
  private static final int NO_PHRASE = -1;
  private static final boolean[] LATIN_WORD_CHARACTERS = latinWordCharacters();

  private final List<String> phrases;

  /** Open addressing. An entry is a hash with flags in its lowest bits; 0 is a free slot. */
  private final int[] entries;

  /** For each slot, the first phrase with that hash; for each phrase, the next with its hash. */
  private final int[] firstPhrase;

  private final int[] nextPhrase;

  WordHash(List<String> phrases) {
    int words = 0;
    for (String phrase : phrases) {
      for (int at = 0; at < phrase.length(); at = wordStart(phrase, wordEnd(phrase, at))) {
        words++;
      }
    }
    this.phrases = List.copyOf(phrases);
    entries = new int[Integer.highestOneBit(Math.max(words, 512)) * 8];
    firstPhrase = new int[entries.length];
    nextPhrase = new int[phrases.size()];
    Arrays.fill(firstPhrase, NO_PHRASE);
    for (int number = 0; number < phrases.size(); number++) {
      add(number, phrases.get(number));
    }
  }

  /** Whether a folded phrase starts where a word starts and ends where one ends. */
  static boolean canHold(String phrase) {
    int lastBase = Text.skipBack(phrase, phrase.length(), 0, Characters::isMark);
    return Characters.isWord(Text.at(phrase, 0))
        && Characters.isWord(Text.before(phrase, lastBase));
  }

  @Override
  public @Nullable Match find(String text, int from, Judge judge) {
    int start = wordStart(text, from);
    while (start < text.length()) {
      int end = wordEnd(text, start);
      int hash = extend(0, text, start, end);
      if (entries[slotOf(hash)] != 0) {
        Match match = longestFrom(text, start, end, hash, judge);
        if (match != null) {
          return match;
        }
      }
      start = wordStart(text, end);
    }
    return null;
  }

  private @Nullable Match longestFrom(
      String text, int start, int firstEnd, int firstHash, Judge judge) {
    Match longest = null;
    int end = firstEnd;
    int hash = firstHash;
    while (true) {
      int slot = slotOf(hash);
      for (int phrase = firstPhrase[slot]; phrase != NO_PHRASE; phrase = nextPhrase[phrase]) {
        String sought = phrases.get(phrase);
        if (sought.length() == end - start && text.startsWith(sought, start)) {
          Match match = judge.judge(phrase, start, end);
          longest = match != null ? match : longest;
        }
      }
      if ((entries[slot] & GOES_ON) == 0 || end == text.length()) {
        return longest;
      }
      int nextEnd = wordEnd(text, wordStart(text, end));
      hash = extend(hash, text, end, nextEnd);
      end = nextEnd;
    }
  }

  private void add(int number, String phrase) {
    int hash = 0;
    int end = 0;
    while (end < phrase.length()) {
      int nextEnd = wordEnd(phrase, wordStart(phrase, end));
      hash = extend(hash, phrase, end, nextEnd);
      end = nextEnd;
      entries[slotOf(hash)] |= tagOf(hash) | (end < phrase.length() ? GOES_ON : ENDS);
    }
    int slot = slotOf(hash);
    nextPhrase[number] = firstPhrase[slot];
    firstPhrase[slot] = number;
  }

  /** The slot that holds this hash, or else the free one where it would go. */
  private int slotOf(int hash) {
    int tag = tagOf(hash);
    int mask = entries.length - 1;
    int slot = tag >>> Integer.numberOfLeadingZeros(mask);
    while (entries[slot] != 0 && (entries[slot] & ~FLAGS) != tag) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static int tagOf(int hash) {
    return (hash * 0x9E3779B9) & ~FLAGS;
  }

  private static int extend(int hash, String text, int from, int to) {
    int extended = hash;
    for (int at = from; at < to; at++) {
      extended = extended * 31 + text.charAt(at);
    }
    return extended;
  }

  private static int wordStart(String text, int from) {
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c < 0x100 ? LATIN_WORD_CHARACTERS[c] : Characters.isWord(text.codePointAt(at))) {
        break;
      }
      at++;
    }
    return at;
  }

  private static int wordEnd(String text, int from) {
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c >= 0x100) {
        return Text.skip(text, at, text.length(), WordHash::continuesWord);
      }
      if (!LATIN_WORD_CHARACTERS[c]) {
        break;
      }
      at++;
    }
    return at;
  }

  private static boolean continuesWord(int c) {
    return Characters.isWord(c) || Characters.isMark(c);
  }

  private static boolean[] latinWordCharacters() {
    boolean[] table = new boolean[0x100];
    for (int c = 0; c < table.length; c++) {
      table[c] = Characters.isWord(c);
    }
    return table;
  }
}
