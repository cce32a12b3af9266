package dev.reword.core.text;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Finds the name that someone probably meant to type. */
public final class TypoHints {
  private TypoHints() {}

  /** A hint in brackets, after a space: the nearest of the known names, or else all of them. */
  public static String hint(String typed, Collection<String> known) {
    String nearest = nearest(typed, known);
    return nearest != null
        ? " (did you mean \"" + nearest + "\"?)"
        : " (expected one of: " + String.join(", ", known) + ")";
  }

  /** The known name nearest to {@code typed}, if any is near enough to be a slip. */
  public static @Nullable String nearest(String typed, Collection<String> known) {
    String nearest = null;
    int least = Math.max(1, typed.length() / 3) + 1;
    for (String name : known) {
      if (Math.abs(name.length() - typed.length()) < least) {
        int distance = distance(Text.lower(typed), Text.lower(name));
        if (distance < least) {
          least = distance;
          nearest = name;
        }
      }
    }
    return nearest;
  }

  /** Counts insertions, deletions, substitutions and swaps of neighbours. */
  public static int distance(String a, String b) {
    return distance(a, b, 1);
  }

  private static int distance(String a, String b, int swapCost) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        cost[i][j] = i == 0 || j == 0 ? i + j : cheapestStep(cost, a, b, i, j, swapCost);
      }
    }
    return cost[a.length()][b.length()];
  }

  /** Counts insertions, deletions and substitutions, so that a swap costs two. */
  public static int distanceWithoutSwaps(String a, String b) {
    return distance(a, b, 2);
  }

  private static int cheapestStep(int[][] cost, String a, String b, int i, int j, int swapCost) {
    int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
    int cheapest = Math.min(substitution, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
    boolean swapped =
        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
    return swapped ? Math.min(cheapest, cost[i - 2][j - 2] + swapCost) : cheapest;
  }
}
