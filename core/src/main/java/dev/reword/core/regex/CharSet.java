package dev.reword.core.regex;

import java.util.List;
import java.util.function.IntPredicate;

/** A set of code points, with the answers for the commonest ones kept in a table. */
final class CharSet {
  private static final int TABLE_SIZE = 256;
  private static final byte UNKNOWN = 0;
  private static final byte MEMBER = 1;
  private static final byte OUTSIDER = 2;

  private final IntPredicate members;

  /** Filled on demand. Threads may race, but they all write the same value. */
  private final byte[] table = new byte[TABLE_SIZE];

  CharSet(IntPredicate members) {
    this.members = members;
  }

  static IntPredicate union(List<IntPredicate> parts) {
    return c -> {
      for (IntPredicate part : parts) {
        if (part.test(c)) {
          return true;
        }
      }
      return false;
    };
  }

  boolean contains(int c) {
    if (c >= TABLE_SIZE) {
      return members.test(c);
    }
    byte known = table[c];
    if (known == UNKNOWN) {
      known = members.test(c) ? MEMBER : OUTSIDER;
      table[c] = known;
    }
    return known == MEMBER;
  }
}
