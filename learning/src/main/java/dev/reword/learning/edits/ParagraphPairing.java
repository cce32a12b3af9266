package dev.reword.learning.edits;

import static java.util.Objects.requireNonNullElse;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Finds the new version of each old paragraph, wherever it has moved. A diff of whole paragraphs
 * would take time by the square of a book in which most have changed.
 */
final class ParagraphPairing {
  static final int NONE = -1;

  private static final int SHINGLE = 3;

  /** A row of words that so many paragraphs have tells nothing. */
  private static final int MOST_SHARING = 8;

  private static final double LEAST_SIMILARITY = 0.4;
  private static final int LONGEST_LABEL = 3;

  private final List<String> before;
  private final List<String> after;
  private final int[] partners;
  private final BitSet taken = new BitSet();

  private ParagraphPairing(List<String> before, List<String> after) {
    this.before = before;
    this.after = after;
    this.partners = new int[before.size()];
    Arrays.fill(partners, NONE);
  }

  /** For each old paragraph, the index of its new version, or {@link #NONE}. */
  static int[] of(List<String> before, List<String> after) {
    ParagraphPairing pairing = new ParagraphPairing(before, after);
    pairing.pairEqual();
    pairing.pairNeighbours();
    pairing.pairBySharedWords();
    pairing.pairNeighbours();
    return pairing.partners;
  }

  /** Of equal ones, that after the last partner is taken, so that repeats keep their places. */
  private void pairEqual() {
    Map<String, NavigableSet<Integer>> places = new HashMap<>();
    Map<String, Integer> surplus = new HashMap<>();
    for (int i = 0; i < after.size(); i++) {
      places.computeIfAbsent(after.get(i), text -> new TreeSet<>()).add(i);
      surplus.merge(after.get(i), -1, Integer::sum);
    }
    before.forEach(text -> surplus.merge(text, 1, Integer::sum));
    int expected = 0;
    for (int i = 0; i < before.size(); i++, expected++) {
      String text = before.get(i);
      NavigableSet<Integer> free = places.getOrDefault(text, Collections.emptyNavigableSet());
      if (!free.contains(expected) && surplus.getOrDefault(text, 0) > 0) {
        // There are more old copies than new ones, so this may be one that was edited.
        surplus.merge(text, -1, Integer::sum);
      } else if (!free.isEmpty()) {
        expected = requireNonNullElse(free.ceiling(expected), free.first());
        free.remove(expected);
        pair(i, expected);
      }
    }
  }

  private void pairBySharedWords() {
    Map<String, List<Integer>> holders = new HashMap<>();
    for (int i = taken.nextClearBit(0); i < after.size(); i = taken.nextClearBit(i + 1)) {
      for (String shingle : shinglesOf(after.get(i))) {
        holders.computeIfAbsent(shingle, key -> new ArrayList<>(1)).add(i);
      }
    }
    for (int i = 0; i < before.size(); i++) {
      if (partners[i] == NONE) {
        int best = mostShared(before.get(i), holders);
        if (best != NONE && similarity(i, best) >= LEAST_SIMILARITY) {
          pair(i, best);
        }
      }
    }
  }

  private int mostShared(String paragraph, Map<String, List<Integer>> holders) {
    Map<Integer, Integer> votes = new TreeMap<>();
    for (String shingle : shinglesOf(paragraph)) {
      List<Integer> sharing = holders.getOrDefault(shingle, List.of());
      if (sharing.size() <= MOST_SHARING) {
        sharing.stream().filter(i -> !taken.get(i)).forEach(i -> votes.merge(i, 1, Integer::sum));
      }
    }
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(NONE);
  }

  /** A heading of a word or two may share nothing with its new version but its place. */
  private void pairNeighbours() {
    for (int i = 0; i < before.size(); i++) {
      int next = i == 0 ? 0 : partners[i - 1] + 1;
      if (i == 0 || partners[i - 1] != NONE) {
        pairIfAlike(i, next);
      }
    }
    for (int i = before.size() - 1; i >= 0; i--) {
      boolean isLast = i == before.size() - 1;
      if (isLast || partners[i + 1] != NONE) {
        pairIfAlike(i, (isLast ? after.size() : partners[i + 1]) - 1);
      }
    }
  }

  private void pairIfAlike(int old, int candidate) {
    if (partners[old] != NONE
        || candidate < 0
        || candidate >= after.size()
        || taken.get(candidate)) {
      return;
    }
    boolean areLabels =
        wordsOf(before.get(old)).size() <= LONGEST_LABEL
            && wordsOf(after.get(candidate)).size() <= LONGEST_LABEL;
    if (areLabels || similarity(old, candidate) >= LEAST_SIMILARITY) {
      pair(old, candidate);
    }
  }

  private void pair(int old, int partner) {
    partners[old] = partner;
    taken.set(partner);
  }

  private double similarity(int old, int candidate) {
    Set<String> oldWords = new HashSet<>(wordsOf(before.get(old)));
    Set<String> newWords = new HashSet<>(wordsOf(after.get(candidate)));
    long shared = oldWords.stream().filter(newWords::contains).count();
    return 2.0 * shared / (oldWords.size() + newWords.size());
  }

  private static Set<String> shinglesOf(String paragraph) {
    List<String> words = wordsOf(paragraph);
    Set<String> shingles = new LinkedHashSet<>();
    for (int i = 0; i + SHINGLE <= words.size(); i++) {
      shingles.add(String.join(" ", words.subList(i, i + SHINGLE)));
    }
    return shingles;
  }

  private static List<String> wordsOf(String paragraph) {
    String lower = Text.lower(paragraph);
    return Text.stretches(lower, Characters::isLetterOrDigit).stream()
        .map(word -> word.of(lower))
        .toList();
  }
}
