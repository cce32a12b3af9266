package dev.reword.cli.commands;

/** The exit statuses. */
public final class ExitStatus {
  static final int OK = 0;

  /** There are findings, or an example failed. */
  static final int FOUND = 1;

  static final int NO_MATCH = 1;

  public static final int ERROR = 2;

  private ExitStatus() {}
}
