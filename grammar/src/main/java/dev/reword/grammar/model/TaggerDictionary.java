package dev.reword.grammar.model;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the models know of each word: the tags that it can have, and its Brown clusters. Few such
 * lists are distinct, so each is stored once and a word holds two numbers.
 */
final class TaggerDictionary {
  static final String FILE = "words.bin";

  private static final int WORD = 0;
  private static final int LIST = 1;

  record Entry(List<String> tags, List<String> clusters) {}

  private static @Nullable TaggerDictionary shared;

  private final FlatHashTable table = new FlatHashTable(ModelFiles.open(FILE));

  private TaggerDictionary() {}

  /** The one dictionary of this program, loaded on the first call. */
  static synchronized TaggerDictionary shared() {
    if (shared == null) {
      shared = new TaggerDictionary();
    }
    return shared;
  }

  /** The entry for a simplified word in lower case. Its lists may be empty. */
  Entry entryOf(String word) {
    int row = table.rowOf(WORD, FeatureHash.of(word));
    return row == FlatHashTable.ABSENT
        ? new Entry(List.of(), List.of())
        : new Entry(listAt(row), listAt(row + 1));
  }

  private List<String> listAt(int offset) {
    return table.words(LIST, String.valueOf(table.unitAt(offset)));
  }

  static void write(
      Map<String, List<String>> tags, Map<String, Set<String>> clusters, DataOutputStream out)
      throws IOException {
    Map<List<String>, Character> numbers = new HashMap<>();
    NavigableMap<Long, String> rows = new TreeMap<>();
    Set<String> words = new TreeSet<>(tags.keySet());
    words.addAll(clusters.keySet());
    for (String word : words) {
      char[] row = {
        number(tags.getOrDefault(word, List.of()), numbers),
        number(new TreeSet<>(clusters.getOrDefault(word, Set.of())), numbers)
      };
      rows.put(FeatureHash.of(word).hashAs(WORD), new String(row));
    }
    numbers.forEach(
        (list, number) ->
            rows.put(FeatureHash.of(number.toString()).hashAs(LIST), FlatHashTable.rowFor(list)));
    FlatHashTable.write(rows, out);
  }

  private static char number(Collection<String> list, Map<List<String>, Character> numbers) {
    char next = (char) numbers.size();
    return numbers.computeIfAbsent(List.copyOf(list), key -> next);
  }
}
