package dev.reword.core.match;

import dev.reword.core.document.Run;
import dev.reword.core.text.Text;
import org.jspecify.annotations.Nullable;

/** Random draws that depend only on the seed and the text, and are the same in a browser. */
public final class SeededRandom {
  private long state;
  private @Nullable Run lastRun;

  public SeededRandom(long seed) {
    state = seed;
  }

  /** A number from 0 up to {@code sides}, for a match in {@code run}. */
  public int nextInt(int bound, Run run) {
    if (!run.equals(lastRun)) {
      // Without the text, every document would get the same row of draws.
      state += Text.singleSpaced(run.text(run.start(), run.end())).hashCode();
      lastRun = run;
    }
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return (int) (((mixed ^ (mixed >>> 31)) >>> 1) % bound);
  }
}
