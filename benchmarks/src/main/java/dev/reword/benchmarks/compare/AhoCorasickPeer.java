package dev.reword.benchmarks.compare;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * hankcs's matcher, with the least that makes its results comparable: lower case and word edges.
 */
final class AhoCorasickPeer {
  private final AhoCorasickDoubleArrayTrie<String> trie = new AhoCorasickDoubleArrayTrie<>();
  private final String text;
  private long found;

  AhoCorasickPeer(List<String> phrases, String text) {
    this.text = text;
    trie.build(new TreeMap<>(phrases.stream().collect(Collectors.toMap(p -> p, p -> p))));
  }

  long count() {
    found = 0;
    trie.parseText(text.toLowerCase(Locale.ROOT), this::addIfWholeWord);
    return found;
  }

  private void addIfWholeWord(int start, int end, String phrase) {
    found += isLetterAt(start - 1) || isLetterAt(end) ? 0 : 1;
  }

  private boolean isLetterAt(int offset) {
    return offset >= 0 && offset < text.length() && Character.isLetter(text.charAt(offset));
  }
}
