package dev.reword.benchmarks.measure;

/** What one run found and what it took. */
public record Timing(long results, double seconds, long peakMegabytes) {
  /** Reads what a peer prints: its results, its seconds, and its peak memory in KB. */
  public static Timing parse(String line) {
    String[] fields = line.strip().split(" ", -1);
    return new Timing(
        Long.parseLong(fields[0]), Double.parseDouble(fields[1]), Long.parseLong(fields[2]) / 1024);
  }

  /** With the results of one among so many equal copies of an input. */
  public Timing inEachOf(long copies) {
    return new Timing(results / copies, seconds, peakMegabytes);
  }
}
