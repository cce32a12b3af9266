package dev.reword.core.match;

import dev.reword.core.text.Characters;
import dev.reword.core.text.HashFilter;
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
final class PhraseHashTable implements PhraseIndex {
  private static final int ENDS = 1;
  private static final int GOES_ON = 2;
  private static final int FLAGS = ENDS | GOES_ON;
  private static final int NO_PHRASE = -1;
  private static final boolean[] LATIN_WORD_CHARACTERS = latinWordCharacters();

  private final char[][] phrases;

  /** Open addressing. An entry is a hash with flags in its lowest bits; 0 is a free slot. */
  private final int[] entries;

  private final HashFilter filter;

  /** For each slot, the first phrase with that hash; for each phrase, the next with its hash. */
  private final int[] firstPhrase;

  private final int[] nextPhrase;

  PhraseHashTable(List<String> phrases) {
    this.phrases = new char[phrases.size()][];
    int words = 0;
    for (int number = 0; number < phrases.size(); number++) {
      char[] phrase = phrases.get(number).toCharArray();
      this.phrases[number] = phrase;
      for (int end = 0; end < phrase.length; end = nextWordEnd(phrase, end, phrase.length)) {
        words++;
      }
    }
    entries = new int[Integer.highestOneBit(Math.max(words, 512)) * 8];
    filter = new HashFilter(words);
    firstPhrase = new int[entries.length];
    nextPhrase = new int[phrases.size()];
    Arrays.fill(firstPhrase, NO_PHRASE);
    for (int number = 0; number < phrases.size(); number++) {
      add(number, this.phrases[number]);
    }
  }

  /** Whether a folded phrase starts where a word starts and ends where one ends. */
  static boolean canHold(String phrase) {
    int lastBase = Text.skipBack(phrase, phrase.length(), 0, Characters::isMark);
    return Characters.isWord(Text.at(phrase, 0))
        && Characters.isWord(Text.before(phrase, lastBase));
  }

  @Override
  public @Nullable Candidate find(FoldedText text, int from, Verifier verifier) {
    char[] chars = text.chars;
    int length = text.length;
    int start = wordStart(chars, from, length);
    while (start < length) {
      // Most words are all Latin and start no phrase: they are passed and hashed in one loop.
      int end = start;
      int hash = 0;
      while (end < length && isLatinWord(chars[end])) {
        hash = extend(hash, chars[end++]);
      }
      if (end < length && chars[end] >= 0x100) {
        end = wordEnd(chars, end, length);
        hash = extend(0, chars, start, end);
      }
      Candidate candidate =
          filter.mayHold(hash) ? longestFrom(text, start, end, hash, verifier) : null;
      if (candidate != null) {
        return candidate;
      }
      // Mostly one space leads to the next word.
      start =
          end + 1 < length && isLatinWord(chars[end + 1]) ? end + 1 : wordStart(chars, end, length);
    }
    return null;
  }

  private @Nullable Candidate longestFrom(
      FoldedText text, int start, int firstEnd, int firstHash, Verifier verifier) {
    Candidate longest = null;
    int end = firstEnd;
    int hash = firstHash;
    do {
      int slot = slotOf(hash);
      int phrase = (entries[slot] & ENDS) == 0 ? NO_PHRASE : firstPhrase[slot];
      for (; phrase != NO_PHRASE; phrase = nextPhrase[phrase]) {
        if (spells(text.chars, start, end, phrases[phrase])) {
          Candidate candidate = verifier.verify(phrase, start, end);
          longest = candidate != null ? candidate : longest;
        }
      }
      if ((entries[slot] & GOES_ON) == 0 || end == text.length) {
        return longest;
      }
      int nextEnd = nextWordEnd(text.chars, end, text.length);
      hash = extend(hash, text.chars, end, nextEnd);
      end = nextEnd;
    } while (filter.mayHold(hash));
    return longest;
  }

  private static boolean spells(char[] text, int start, int end, char[] phrase) {
    int same = 0;
    while (same < phrase.length && start + same < end && text[start + same] == phrase[same]) {
      same++;
    }
    return same == phrase.length && start + same == end;
  }

  private void add(int number, char[] phrase) {
    int hash = 0;
    int end = 0;
    while (end < phrase.length) {
      int nextEnd = nextWordEnd(phrase, end, phrase.length);
      hash = extend(hash, phrase, end, nextEnd);
      end = nextEnd;
      filter.add(hash);
      entries[slotOf(hash)] |= tagOf(hash) | (end < phrase.length ? GOES_ON : ENDS);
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

  private static int extend(int hash, char c) {
    return hash * 31 + c;
  }

  private static int extend(int hash, char[] text, int from, int to) {
    int extended = hash;
    for (int at = from; at < to; at++) {
      extended = extend(extended, text[at]);
    }
    return extended;
  }

  private static int nextWordEnd(char[] text, int from, int length) {
    return wordEnd(text, wordStart(text, from, length), length);
  }

  private static int wordStart(char[] text, int from, int length) {
    int at = from;
    while (at < length && !isWord(codePointAt(text, at, length))) {
      at++;
    }
    return at;
  }

  private static int wordEnd(char[] text, int from, int length) {
    int at = from;
    while (at < length) {
      int c = codePointAt(text, at, length);
      if (!isWord(c) && !Characters.isMark(c)) {
        break;
      }
      at += Character.charCount(c);
    }
    return at;
  }

  private static int codePointAt(char[] text, int at, int length) {
    return text[at] < 0x100 ? text[at] : Character.codePointAt(text, at, length);
  }

  private static boolean isLatinWord(char c) {
    return c < 0x100 && LATIN_WORD_CHARACTERS[c];
  }

  private static boolean isWord(int c) {
    return c < 0x100 ? LATIN_WORD_CHARACTERS[c] : Characters.isWord(c);
  }

  private static boolean[] latinWordCharacters() {
    boolean[] table = new boolean[0x100];
    for (int c = 0; c < table.length; c++) {
      table[c] = Characters.isWord(c);
    }
    return table;
  }
}
