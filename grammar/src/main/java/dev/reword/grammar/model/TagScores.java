package dev.reword.grammar.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A score for each tag, summed over features. For one thread. */
final class TagScores {
  /** Two scores share an int, so that one addition serves both. Longs are slow in JavaScript. */
  private static final int LANES = Integer.SIZE / Short.SIZE;

  /**
   * Lifts each score above zero, which gives back what a negative one has borrowed from the next.
   */
  private static final int LIFT = 0x8000_8000;

  private final FlatHashTable weights;
  private final int tags;

  /** Its own sums lie from {@link #start} on. */
  private final int[] sums;

  private final int start;

  TagScores(FlatHashTable weights, int tags) {
    this(weights, tags, new int[sumsFor(tags)], 0);
  }

  private TagScores(FlatHashTable weights, int tags, int[] sums, int start) {
    this.weights = weights;
    this.tags = tags;
    this.sums = sums;
    this.start = start;
  }

  /** Several sets of scores in one array, since in JavaScript each array is costly. */
  static TagScores[] several(int count, FlatHashTable weights, int tags) {
    int[] sums = new int[count * sumsFor(tags)];
    TagScores[] sets = new TagScores[count];
    for (int i = 0; i < count; i++) {
      sets[i] = new TagScores(weights, tags, sums, i * sumsFor(tags));
    }
    return sets;
  }

  private static int sumsFor(int tags) {
    return (tags + LANES - 1) / LANES;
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
        int weight = (byte) weights.unitAt(at);
        sums[start + tag / LANES] += weight << (tag % LANES * Short.SIZE);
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
    int count = sumsFor(tags);
    for (int i = 0; i < count; i++) {
      sums[start + i] += other.sums[other.start + i];
    }
  }

  void clear() {
    Arrays.fill(sums, start, start + sumsFor(tags), 0);
  }

  /** The tags other than the best whose scores lie within a margin of it. */
  List<Integer> closeTo(int best, int margin) {
    int limit = scoreOf(best) - margin;
    List<Integer> close = new ArrayList<>(0);
    for (int tag = 0; tag < tags; tag++) {
      if (scoreOf(tag) > limit && tag != best) {
        close.add(tag);
      }
    }
    return close;
  }

  /** The first of the tags with the highest score. */
  int best() {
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
    return (char) ((sums[start + tag / LANES] + LIFT) >>> (tag % LANES * Short.SIZE));
  }
}
