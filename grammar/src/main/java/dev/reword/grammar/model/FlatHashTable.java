package dev.reword.grammar.model;

import dev.reword.core.text.Text;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * Rows of 16-bit units, found by a hash of their keys. It is one flat array and keeps no strings,
 * so it loads in bulk. Safe to share.
 *
 * <p>The array has an index and then the rows, each after the low 48 bits of its hash and its
 * length. For each value of a hash's top bits, the index says where the rows that have it start.
 */
final class FlatHashTable {
  static final int ABSENT = -1;

  private static final int INDEX_BITS = 18;
  private static final int BUCKETS = 1 << INDEX_BITS;
  private static final int ROW_HEADER = 4;

  private final char[] units;

  FlatHashTable(ByteBuffer file) {
    units = new char[file.remaining() / Character.BYTES];
    file.asCharBuffer().get(units);
  }

  static void write(NavigableMap<Long, String> rows, DataOutputStream out) throws IOException {
    int[] index = new int[BUCKETS + 1];
    index[0] = 2 * index.length;
    rows.forEach((hash, row) -> index[bucketOf(hash) + 1] += ROW_HEADER + row.length());
    Arrays.parallelPrefix(index, Integer::sum);
    for (int offset : index) {
      out.writeInt(offset);
    }
    for (Map.Entry<Long, String> row : rows.entrySet()) {
      out.writeLong(row.getKey() << Character.SIZE | row.getValue().length());
      out.writeChars(row.getValue());
    }
  }

  /** The offset at which a row starts, or {@link #ABSENT}. */
  int rowOf(int type, FeatureHash key) {
    long hash = key.hashAs(type);
    int bucket = 2 * bucketOf(hash);
    int end = intAt(bucket + 2);
    for (int header = intAt(bucket); header < end; header = end(header + ROW_HEADER)) {
      if (units[header + 2] == (char) hash && intAt(header) == (int) (hash >>> Character.SIZE)) {
        return header + ROW_HEADER;
      }
    }
    return ABSENT;
  }

  int end(int row) {
    return row + units[row - 1];
  }

  char unitAt(int offset) {
    return units[offset];
  }

  /** The row for a list of words that have no spaces. */
  static String rowFor(Collection<String> words) {
    return String.join(" ", words);
  }

  /** The words of a row that is known to be there. */
  List<String> words(int type, String key) {
    int row = rowOf(type, FeatureHash.of(key));
    return end(row) == row ? List.of() : Text.split(new String(units, row, end(row) - row), ' ');
  }

  private int intAt(int offset) {
    return units[offset] << Character.SIZE | units[offset + 1];
  }

  private static int bucketOf(long hash) {
    return (int) (hash >>> (Long.SIZE - 1 - INDEX_BITS));
  }
}
