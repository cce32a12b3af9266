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
    PeerWork peerWork,
    Timing ours,
    Timing theirs,
    Timing base,
    Timing tenTimes,
    double oneCore) {
  static final String HEADER =
      """
      | Job | Peer | Reword | Peer's time | Ratio | Results | Peak MB | 10× input | 2nd core |
      | --- | --- | --: | --: | --: | --: | --: | --: | --: |
      """;

  /** Tools differ in what they skip, so their counts agree only roughly. */
  private static final double MOST_DISAGREEMENT = 1.5;

  private static final int SLACK = 5;

  /** What the peer does. Counts of results can be compared only if it does the same job. */
  enum PeerWork {
    SAME_JOB,
    SMALLER_JOB
  }

  boolean isComparable() {
    long more = Math.max(ours.results(), theirs.results());
    return peerWork == PeerWork.SMALLER_JOB
        || more <= SLACK + MOST_DISAGREEMENT * Math.min(ours.results(), theirs.results());
  }

  String markdown() {
    boolean sameJob = peerWork == PeerWork.SAME_JOB;
    double slower = ours.seconds() / theirs.seconds();
    double ratio = sameJob ? 1 / slower : slower;
    return String.join(
        " | ",
        "| " + job,
        peer,
        time(ours.seconds()),
        time(theirs.seconds()),
        times(ratio) + (sameJob ? " as fast" : " the time"),
        count(ours.results()) + (sameJob ? " / " + count(theirs.results()) : ""),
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
