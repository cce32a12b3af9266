package dev.reword.cli.commands;

import java.util.List;

/** A command whose options have been filled in. */
interface Subcommand {
  /** Returns the exit status. */
  int run();

  /**
   * The shared options that do nothing for this command. They stay out of its help, but are still
   * accepted, because scripts may pass them.
   */
  default List<String> idleOptions() {
    return List.of();
  }
}
