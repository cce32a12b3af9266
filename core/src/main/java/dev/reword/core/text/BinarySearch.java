package dev.reword.core.text;

import java.util.List;
import java.util.function.ToIntFunction;

/** Bisection over lists that are sorted by an offset. */
public final class BinarySearch {
  private BinarySearch() {}

  /** The index of the first item whose key is {@code least} or more; the size if there is none. */
  public static <T> int firstAtLeast(List<T> items, ToIntFunction<T> key, int least) {
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (key.applyAsInt(items.get(middle)) < least) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The items whose keys lie from {@code least} to {@code most}, both included. */
  public static <T> List<T> between(List<T> items, ToIntFunction<T> key, int least, int most) {
    return items.subList(firstAtLeast(items, key, least), firstAtLeast(items, key, most + 1));
  }
}
