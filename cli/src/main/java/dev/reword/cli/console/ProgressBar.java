package dev.reword.cli.console;

import java.time.Duration;

/** A bar on the last line of a terminal. It shows only once a job has taken a moment. */
public final class ProgressBar {
  private static final int WIDTH = 30;
  private static final Duration DELAY = Duration.ofMillis(300);
  private static final Duration INTERVAL = Duration.ofMillis(80);

  private final Console console;
  private final int total;
  private long nextDraw = System.nanoTime() + DELAY.toNanos();
  private boolean shown;

  public ProgressBar(Console console, int total) {
    this.console = console;
    this.total = total;
  }

  public void show(int done) {
    if (console.errIsTerminal() && total > 1 && System.nanoTime() - nextDraw >= 0) {
      int filled = (int) ((long) WIDTH * done / total);
      draw(
          "["
              + "#".repeat(filled)
              + "-".repeat(WIDTH - filled)
              + "] "
              + done
              + "/"
              + total
              + " files");
      shown = true;
      nextDraw = System.nanoTime() + INTERVAL.toNanos();
    }
  }

  /** Takes the bar away, so that something else can be written. */
  public void hide() {
    if (shown) {
      draw("");
      shown = false;
    }
  }

  private void draw(String line) {
    console.err().print("\r\033[K" + line);
    console.err().flush();
  }
}
