package dev.reword.cli.commands;

/** A command whose options have been filled in. */
interface Action {
  /** Returns the exit status. */
  int run();
}
