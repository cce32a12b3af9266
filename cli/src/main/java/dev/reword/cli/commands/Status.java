package dev.reword.cli.commands;

/** The exit statuses. */
final class Status {
  static final int FINE = 0;

  /** There are findings, or an example failed. */
  static final int FOUND = 1;

  static final int ERROR = 2;

  private Status() {}
}
