package dev.reword.grammar.model;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.NavigableMap;

/**
 * Rows of bytes, found by a 64-bit hash of their keys. It is three flat arrays and keeps no
 * strings, so it loads in bulk.
 */
final class Table {
  static final int ABSENT = -1;
  private static final int INDEX_BITS = 16;

  private final long[] hashes;
  private final int[] offsets;
  private final byte[] bytes;

  /** For each value of a hash's top bits, the first row that has it or a higher one. */
  private final int[] index = new int[(1 << INDEX_BITS) + 1];

  Table(ByteBuffer in) {
    hashes = new long[in.getInt()];
    in.asLongBuffer().get(hashes);
    in.position(in.position() + hashes.length * Long.BYTES);
    offsets = new int[hashes.length + 1];
    in.asIntBuffer().get(offsets);
    in.position(in.position() + offsets.length * Integer.BYTES);
    bytes = new byte[offsets[hashes.length]];
    in.get(bytes);
    for (long hash : hashes) {
      index[bucketOf(hash) + 1]++;
    }
    Arrays.parallelPrefix(index, Integer::sum);
  }

  static void write(NavigableMap<Long, byte[]> rows, DataOutputStream out) throws IOException {
    out.writeInt(rows.size());
    for (long hash : rows.keySet()) {
      out.writeLong(hash);
    }
    int offset = 0;
    for (byte[] row : rows.values()) {
      out.writeInt(offset);
      offset += row.length;
    }
    out.writeInt(offset);
    for (byte[] row : rows.values()) {
      out.write(row);
    }
  }

  /** FNV-1a over a type and a key, mixed so that the top bits are even. Never negative. */
  static long hash(int type, String key) {
    long hash = (0xCBF29CE484222325L ^ type) * 0x100000001B3L;
    for (int i = 0; i < key.length(); i++) {
      hash = (hash ^ key.charAt(i)) * 0x100000001B3L;
    }
    return ((hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L) >>> 1;
  }

  int rowOf(int type, String key) {
    long hash = hash(type, key);
    int bucket = bucketOf(hash);
    return Math.max(ABSENT, Arrays.binarySearch(hashes, index[bucket], index[bucket + 1], hash));
  }

  int start(int row) {
    return offsets[row];
  }

  int end(int row) {
    return offsets[row + 1];
  }

  byte byteAt(int offset) {
    return bytes[offset];
  }

  int unsignedShortAt(int offset) {
    return (bytes[offset] & 0xFF) << Byte.SIZE | (bytes[offset + 1] & 0xFF);
  }

  private static int bucketOf(long hash) {
    return (int) (hash >>> (Long.SIZE - 1 - INDEX_BITS));
  }
}
