package dev.reword.grammar.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.text.Text;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;

/**
 * Rows of bytes, found by a 64-bit hash of their keys. It is read where it lies in its file, so it
 * takes no time to load. Safe to share.
 *
 * <p>The file has an index, the sorted hashes, the offset of each row, and the rows. For each value
 * of a hash's top bits, the index gives the first row that has it or a higher one.
 */
final class Table {
  static final int ABSENT = -1;

  private static final int INDEX_BITS = 18;
  private static final int BUCKETS = 1 << INDEX_BITS;
  private static final int HASHES = (BUCKETS + 1) * Integer.BYTES;

  private final ByteBuffer file;
  private final int offsets;

  Table(ByteBuffer file) {
    this.file = file;
    this.offsets = HASHES + firstRow(BUCKETS) * Long.BYTES;
  }

  static void write(NavigableMap<Long, byte[]> rows, DataOutputStream out) throws IOException {
    int[] index = new int[BUCKETS + 1];
    rows.keySet().forEach(hash -> index[bucketOf(hash) + 1]++);
    Arrays.parallelPrefix(index, Integer::sum);
    for (int firstRow : index) {
      out.writeInt(firstRow);
    }
    for (long hash : rows.keySet()) {
      out.writeLong(hash);
    }
    int offset = HASHES + rows.size() * (Long.BYTES + Integer.BYTES) + Integer.BYTES;
    for (byte[] row : rows.values()) {
      out.writeInt(offset);
      offset += row.length;
    }
    out.writeInt(offset);
    for (byte[] row : rows.values()) {
      out.write(row);
    }
  }

  int rowOf(int type, Key key) {
    long hash = key.hashAs(type);
    int end = firstRow(bucketOf(hash) + 1);
    for (int row = firstRow(bucketOf(hash)); row < end; row++) {
      if (file.getLong(HASHES + row * Long.BYTES) == hash) {
        return row;
      }
    }
    return ABSENT;
  }

  int start(int row) {
    return file.getInt(offsets + row * Integer.BYTES);
  }

  int end(int row) {
    return start(row + 1);
  }

  byte byteAt(int offset) {
    return file.get(offset);
  }

  char charAt(int offset) {
    return file.getChar(offset);
  }

  /** The row for a list of words that have no spaces. */
  static byte[] rowFor(Collection<String> words) {
    return String.join(" ", words).getBytes(UTF_8);
  }

  /** The words of a row that is known to be there. */
  List<String> words(int type, String key) {
    int row = rowOf(type, Key.of(key));
    byte[] bytes = new byte[end(row) - start(row)];
    file.get(start(row), bytes);
    return bytes.length == 0 ? List.of() : Text.split(new String(bytes, UTF_8), ' ');
  }

  private int firstRow(int bucket) {
    return file.getInt(bucket * Integer.BYTES);
  }

  private static int bucketOf(long hash) {
    return (int) (hash >>> (Long.SIZE - 1 - INDEX_BITS));
  }
}
