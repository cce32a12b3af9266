package dev.reword.cli.console;

import dev.reword.project.RunListener;
import org.jspecify.annotations.Nullable;

/** Shows the failures and warnings of a run on standard error, and on a terminal its progress. */
public final class ConsoleListener implements RunListener {
  private final Console console;
  private @Nullable ProgressBar bar;

  public ConsoleListener(Console console) {
    this.console = console;
  }

  @Override
  public void failed(String name, String cause) {
    console.tell(name + ": " + cause);
  }

  @Override
  public void warn(String warning) {
    console.warn(warning);
  }

  @Override
  public void progressed(int done, int total) {
    if (bar == null) {
      bar = new ProgressBar(console, total);
    }
    bar.show(done);
  }

  @Override
  public void paused() {
    if (bar != null) {
      bar.hide();
    }
  }
}
