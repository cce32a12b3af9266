package dev.reword.benchmarks.compare;

import dev.reword.benchmarks.measure.Timing;
import java.util.Locale;

/**
 * One line of the table.
 *
 * @param tenTimes Reword on ten times the input that {@code base} has
 * @param oneCore Reword's seconds on one core; not a number for a job on one thread
 */
record ComparisonRow(
    String job,
    String peer,
    Goal goal,
    Timing ours,
    Timing theirs,
    Timing base,
    Timing tenTimes,
    double oneCore) {
  static final String HEADER =
      """
      | Job | Peer | Reword | Peer's time | Ratio | Goal | Results | Peak MB | 10× input | 2nd core |
      | --- | --- | --: | --: | --: | --- | --: | --: | --: | --: |
      """;

  /** Tools differ in what they skip, so their counts agree only roughly. */
  private static final double MOST_DISAGREEMENT = 1.5;

  private static final int SLACK = 5;

  /**
   * To be so many times as fast as a peer that does the same job, or at most so many times as slow
   * as one that does less.
   */
  record Goal(boolean sameJob, double factor) {
    static Goal faster(double factor) {
      return new Goal(true, factor);
    }

    static Goal within(double factor) {
      return new Goal(false, factor);
    }
  }

  boolean isComparable() {
    long more = Math.max(ours.results(), theirs.results());
    return !goal.sameJob
        || more <= SLACK + MOST_DISAGREEMENT * Math.min(ours.results(), theirs.results());
  }

  String markdown() {
    double slower = ours.seconds() / theirs.seconds();
    double ratio = goal.sameJob ? 1 / slower : slower;
    boolean met = goal.sameJob ? ratio >= goal.factor : ratio <= goal.factor;
    return String.join(
        " | ",
        "| " + job,
        peer,
        time(ours.seconds()),
        time(theirs.seconds()),
        times(ratio) + (goal.sameJob ? " as fast" : " the time"),
        times(goal.factor) + (met ? ": met" : ": **missed**"),
        count(ours.results()) + (goal.sameJob ? " / " + count(theirs.results()) : ""),
        count(ours.peakMegabytes()) + " / " + count(theirs.peakMegabytes()),
        times(tenTimes.seconds() / base.seconds()),
        (Double.isNaN(oneCore) ? "" : times(oneCore / ours.seconds())) + " |");
  }

  private static String time(double seconds) {
    return seconds < 1
        ? String.format(Locale.ROOT, seconds < 0.01 ? "%.1f ms" : "%.0f ms", seconds * 1000)
        : String.format(Locale.ROOT, "%.1f s", seconds);
  }

  private static String times(double ratio) {
    return String.format(Locale.ROOT, "%.1f×", ratio);
  }

  private static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
