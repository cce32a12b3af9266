package dev.reword.core.regex;

import dev.reword.core.text.HashFilter;
import dev.reword.core.text.Trie;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Says in one scan which of many regular expressions can match in a text at all: those of whose
 * required literals one occurs, and those that have none. Immutable and safe to share.
 */
public final class RegexPrefilter {
  /** Literals are cut to this length, which bounds the look at each position and around an edit. */
  private static final int LONGEST_LITERAL = 16;

  private static final char[] LATIN_FOLDED = latinFolded();

  private final Trie trie;

  /** How the literals start: a byte of each of their first characters, in one int. */
  private final HashFilter openings;

  private final int openingLength;
  private final int[][] regexesOfLiteral;
  private final BitSet withoutLiterals = new BitSet();

  public RegexPrefilter(List<Regex> regexes) {
    Map<String, List<Integer>> byLiteral = new LinkedHashMap<>();
    for (int number = 0; number < regexes.size(); number++) {
      List<String> literals = regexes.get(number).requiredLiterals();
      withoutLiterals.set(number, literals.isEmpty());
      for (String literal : literals) {
        byLiteral.computeIfAbsent(key(literal), key -> new ArrayList<>()).add(number);
      }
    }
    trie = new Trie(new ArrayList<>(byLiteral.keySet()));
    openings = new HashFilter(byLiteral.size());
    openingLength =
        byLiteral.keySet().stream().mapToInt(String::length).reduce(Integer.BYTES, Math::min);
    for (String key : byLiteral.keySet()) {
      int opening = 0;
      for (int i = 0; i < openingLength; i++) {
        opening = extend(opening, key.charAt(i));
      }
      openings.add(opening);
    }
    regexesOfLiteral = new int[byLiteral.size()][];
    int literal = 0;
    for (List<Integer> numbers : byLiteral.values()) {
      regexesOfLiteral[literal++] = numbers.stream().mapToInt(Integer::intValue).toArray();
    }
  }

  /** The numbers of the regexes that may match in {@code text}. */
  public BitSet candidates(String text) {
    BitSet candidates = new BitSet();
    candidates.or(withoutLiterals);
    scan(text, 0, text.length(), candidates);
    return candidates;
  }

  /** Adds the candidates that new text from {@code start} to {@code end} may have brought. */
  public void addAround(String text, int start, int end, BitSet candidates) {
    scan(text, Math.max(0, start - LONGEST_LITERAL + 1), end, candidates);
  }

  /** Looks for the literals that start from {@code from} up to {@code to}. */
  private void scan(String text, int from, int to, BitSet candidates) {
    int end = Math.min(text.length(), to + openingLength - 1);
    int opening = 0;
    for (int at = from; at < end; at++) {
      opening = extend(opening, fold(text.charAt(at)));
      int start = at + 1 - openingLength;
      if (openings.mayHold(opening) && start >= from) {
        addLiteralsAt(text, start, candidates);
      }
    }
  }

  /** The oldest character drops out of a full opening. */
  private int extend(int opening, int c) {
    return (opening << Byte.SIZE | (c & 0xFF))
        & (-1 >>> (Integer.SIZE - openingLength * Byte.SIZE));
  }

  private void addLiteralsAt(String text, int start, BitSet candidates) {
    int at = start + 1;
    int node = trie.child(Trie.ROOT, fold(text.charAt(start)));
    while (node != Trie.ROOT) {
      int literal = trie.stringAt(node);
      if (literal != Trie.NO_STRING) {
        for (int number : regexesOfLiteral[literal]) {
          candidates.set(number);
        }
      }
      node = at < text.length() ? trie.child(node, fold(text.charAt(at++))) : Trie.ROOT;
    }
  }

  private static String key(String literal) {
    char[] key = new char[Math.min(literal.length(), LONGEST_LITERAL)];
    for (int i = 0; i < key.length; i++) {
      key[i] = fold(literal.charAt(i));
    }
    return new String(key);
  }

  /** Characters that any flags take to be the same fold to the same. */
  private static char fold(char c) {
    return c < LATIN_FOLDED.length ? LATIN_FOLDED[c] : (char) CaseFolding.SIMPLE.canonical(c);
  }

  private static char[] latinFolded() {
    char[] folded = new char[0x100];
    for (int c = 0; c < folded.length; c++) {
      folded[c] = (char) CaseFolding.SIMPLE.canonical(c);
    }
    return folded;
  }
}
