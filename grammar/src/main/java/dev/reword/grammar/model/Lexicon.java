package dev.reword.grammar.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.text.Text;
import edu.emory.mathcs.nlp.component.template.node.NLPNode;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What the models know of each word: the tags that it can have, and its Brown clusters. Few such
 * lists are distinct, so each is stored once and a word holds two numbers.
 */
final class Lexicon {
  static final String FILE = "words.bin";

  private static final int WORD = 0;

  /** Number 0 stands for a word that has no list. */
  private final List<List<String>> tagLists;

  private final List<Set<String>> clusterSets = new ArrayList<>();
  private final Table words;

  Lexicon(ByteBuffer in) {
    tagLists = readLists(in);
    readLists(in).forEach(clusters -> clusterSets.add(new LinkedHashSet<>(clusters)));
    words = new Table(in);
  }

  void describe(NLPNode node) {
    int row = words.rowOf(WORD, node.getWordFormSimplifiedLowercase());
    if (row != Table.ABSENT) {
      int tags = words.unsignedShortAt(words.start(row));
      int clusters = words.unsignedShortAt(words.start(row) + Short.BYTES);
      node.setAmbiguityClasses(tags == 0 ? null : tagLists.get(tags));
      node.setWordClusters(clusters == 0 ? null : clusterSets.get(clusters));
    }
  }

  static void write(
      Map<String, List<String>> tags, Map<String, Set<String>> clusters, DataOutputStream out)
      throws IOException {
    Map<String, Integer> tagNumbers = new LinkedHashMap<>(Map.of("", 0));
    Map<String, Integer> clusterNumbers = new LinkedHashMap<>(Map.of("", 0));
    NavigableMap<Long, byte[]> rows = new TreeMap<>();
    Set<String> words = new TreeSet<>(tags.keySet());
    words.addAll(clusters.keySet());
    for (String word : words) {
      ByteBuffer row = ByteBuffer.allocate(2 * Short.BYTES);
      row.putShort(number(tags.getOrDefault(word, List.of()), tagNumbers));
      row.putShort(number(new TreeSet<>(clusters.getOrDefault(word, Set.of())), clusterNumbers));
      rows.put(Table.hash(WORD, word), row.array());
    }
    writeLists(tagNumbers.keySet(), out);
    writeLists(clusterNumbers.keySet(), out);
    Table.write(rows, out);
  }

  private static short number(Collection<String> list, Map<String, Integer> numbers) {
    int next = numbers.size();
    return numbers.computeIfAbsent(String.join(" ", list), key -> next).shortValue();
  }

  private static void writeLists(Set<String> lists, DataOutputStream out) throws IOException {
    byte[] lines = String.join("\n", lists).getBytes(UTF_8);
    out.writeInt(lines.length);
    out.write(lines);
  }

  private static List<List<String>> readLists(ByteBuffer in) {
    byte[] lines = new byte[in.getInt()];
    in.get(lines);
    List<List<String>> lists = new ArrayList<>();
    for (String line : Text.split(new String(lines, UTF_8), '\n')) {
      lists.add(Text.split(line, ' '));
    }
    return lists;
  }
}
