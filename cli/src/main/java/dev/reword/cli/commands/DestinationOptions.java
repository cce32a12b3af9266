package dev.reword.cli.commands;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where rewritten documents go. */
final class DestinationOptions {
  @Option(
      names = {"-w", "--write"},
      description = "Change the files in place.")
  boolean write;

  @Option(names = "--diff", description = "Print a unified diff and change nothing.")
  boolean diff;

  @Option(names = "--out", paramLabel = "DIR", description = "Write copies into this folder.")
  @Nullable String out;

  @Option(names = "--track-changes", description = "In a DOCX, write each edit as a revision.")
  boolean tracksChanges;
}
