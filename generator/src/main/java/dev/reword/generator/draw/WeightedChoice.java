package dev.reword.generator.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Draws one item with a chance in proportion to its score. */
final class WeightedChoice<T> {
  private final List<T> items = new ArrayList<>();
  private double[] sums = new double[8];
  private double total;

  void add(T item, double score) {
    if (score > 0) {
      if (items.size() == sums.length) {
        sums = Arrays.copyOf(sums, 4 * sums.length);
      }
      total += score;
      sums[items.size()] = total;
      items.add(item);
    }
  }

  double total() {
    return total;
  }

  /** Null if no score is above 0. */
  @Nullable T draw(RandomGenerator random) {
    if (items.isEmpty()) {
      return null;
    }
    int found = Arrays.binarySearch(sums, 0, items.size(), random.nextDouble() * total);
    return items.get(Math.min(items.size() - 1, found < 0 ? -found - 1 : found + 1));
  }
}
