package dev.reword.core.text;

/**
 * One bit for each of some hashes. It is small enough to stay in the processor's cache, so it
 * spares a look into a larger table for most hashes that are not there.
 */
public final class HashFilter {
  private static final int BITS_PER_HASH = 16;
  private static final int MOST_HASHES = 1 << 24;

  private final int[] bits;
  private final int shift;

  public HashFilter(int expectedHashes) {
    int size = Integer.highestOneBit(Math.min(expectedHashes, MOST_HASHES) + 2048) * BITS_PER_HASH;
    bits = new int[size / Integer.SIZE];
    shift = Integer.numberOfLeadingZeros(size - 1);
  }

  public void add(int hash) {
    int bit = bitOf(hash);
    bits[bit >>> 5] |= 1 << bit;
  }

  /** True for every hash that has been added, and for a few others. */
  public boolean mayHold(int hash) {
    int bit = bitOf(hash);
    return (bits[bit >>> 5] & (1 << bit)) != 0;
  }

  private int bitOf(int hash) {
    return (hash * 0x9E3779B9) >>> shift;
  }
}
