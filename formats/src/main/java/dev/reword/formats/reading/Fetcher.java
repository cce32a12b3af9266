package dev.reword.formats.reading;

import dev.reword.core.rule.RewordFault;

/** Gets the files that rule files refer to. */
public interface Fetcher {
  /** For rules that came as text, which may read nothing. */
  Fetcher NOTHING =
      (reference, from) -> {
        throw new RewordFault("rules that are given as text cannot read other files");
      };

  /**
   * The file that {@code reference} names, relative to the file that holds the reference.
   *
   * @throws RewordFault with the cause, if it cannot be had
   */
  RuleFile fetch(String reference, RuleFile from);
}
