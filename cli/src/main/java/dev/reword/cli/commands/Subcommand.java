package dev.reword.cli.commands;

/** A command whose options have been filled in. */
interface Subcommand {
  /** Returns the exit status. */
  int run();
}
