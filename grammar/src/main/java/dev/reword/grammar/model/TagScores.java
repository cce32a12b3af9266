package dev.reword.grammar.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A score for each tag, summed over features. For one thread. */
final class TagScores {
  /** Four scores share a long, so that one addition serves them all. */
  private static final int LANES = Long.SIZE / Short.SIZE;

  /**
   * Lifts each score above zero, which gives back what a negative one has borrowed from the next.
   */
  private static final long LIFT = 0x8000_8000_8000_8000L;

  private final FlatHashTable weights;
  private final int tags;
  private final long[] sums;

  TagScores(FlatHashTable weights, int tags) {
    this.weights = weights;
    this.tags = tags;
    this.sums = new long[(tags + LANES - 1) / LANES];
  }

  void add(TaggerFeature feature, String value) {
    add(feature, FeatureHash.of(value));
  }

  void add(TaggerFeature feature, List<String> values) {
    for (String value : values) {
      add(feature, value);
    }
  }

  /** A feature with a part that is missing counts for nothing. */
  void add(TaggerFeature feature, @Nullable FeatureHash value) {
    int row = value == null ? FlatHashTable.ABSENT : weights.rowOf(feature.type(), value);
    if (row != FlatHashTable.ABSENT) {
      int end = weights.end(row);
      for (int at = row; at < end; at++) {
        int tag = weights.unitAt(at) >> Byte.SIZE;
        long weight = (byte) weights.unitAt(at);
        sums[tag / LANES] += weight << (tag % LANES * Short.SIZE);
      }
    }
  }

  void add(TaggerFeature feature, @Nullable FeatureHash first, @Nullable FeatureHash second) {
    if (first != null && second != null) {
      add(feature, first.and(second));
    }
  }

  void add(
      TaggerFeature feature,
      @Nullable FeatureHash first,
      @Nullable FeatureHash second,
      @Nullable FeatureHash third) {
    if (first != null && second != null && third != null) {
      add(feature, first.and(second).and(third));
    }
  }

  void add(TagScores other) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += other.sums[i];
    }
  }

  /** The first of the tags with the highest score. All scores are then set back to zero. */
  int takeBest() {
    int best = best();
    Arrays.fill(sums, 0);
    return best;
  }

  /** The tags other than the best whose scores lie within a margin of it. */
  List<Integer> closeToBest(int margin) {
    int best = best();
    List<Integer> close = new ArrayList<>(0);
    for (int tag = 0; tag < tags; tag++) {
      if (tag != best && scoreOf(best) - scoreOf(tag) < margin) {
        close.add(tag);
      }
    }
    return close;
  }

  private int best() {
    int best = 0;
    int highest = -1;
    for (int tag = 0; tag < tags; tag++) {
      int score = scoreOf(tag);
      if (score > highest) {
        best = tag;
        highest = score;
      }
    }
    return best;
  }

  private int scoreOf(int tag) {
    return (char) ((sums[tag / LANES] + LIFT) >>> (tag % LANES * Short.SIZE));
  }
}
