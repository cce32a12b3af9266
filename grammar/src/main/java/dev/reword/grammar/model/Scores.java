package dev.reword.grammar.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A score for each tag, summed over features. For one thread. */
final class Scores {
  private final Table weights;
  private final short[] sums;

  Scores(Table weights, int tags) {
    this.weights = weights;
    this.sums = new short[tags];
  }

  void add(Feature feature, String value) {
    add(feature, Key.of(value));
  }

  void add(Feature feature, List<String> values) {
    for (String value : values) {
      add(feature, value);
    }
  }

  /** A feature with a part that is missing counts for nothing. */
  void add(Feature feature, @Nullable Key value) {
    int row = value == null ? Table.ABSENT : weights.rowOf(feature.type(), value);
    if (row != Table.ABSENT) {
      int end = weights.end(row);
      for (int at = weights.start(row); at < end; at += Character.BYTES) {
        char tagAndWeight = weights.charAt(at);
        sums[tagAndWeight >> Byte.SIZE] += (byte) tagAndWeight;
      }
    }
  }

  void add(Feature feature, @Nullable Key first, @Nullable Key second) {
    if (first != null && second != null) {
      add(feature, first.and(second));
    }
  }

  void add(Feature feature, @Nullable Key first, @Nullable Key second, @Nullable Key third) {
    if (first != null && second != null && third != null) {
      add(feature, first.and(second).and(third));
    }
  }

  void add(Scores other) {
    for (int tag = 0; tag < sums.length; tag++) {
      sums[tag] += other.sums[tag];
    }
  }

  /** The first of the tags with the highest score. All scores are then set back to zero. */
  int takeBest() {
    int best = 0;
    for (int tag = 1; tag < sums.length; tag++) {
      best = sums[tag] > sums[best] ? tag : best;
    }
    Arrays.fill(sums, (short) 0);
    return best;
  }
}
