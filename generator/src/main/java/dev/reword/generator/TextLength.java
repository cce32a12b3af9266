package dev.reword.generator;

import dev.reword.core.rule.RewordFault;

/** How much text is wanted. */
public record TextLength(Measure measure, long count) {
  /** As much as the settings say. */
  public static final TextLength BY_SETTINGS = new TextLength(Measure.SETTINGS, 1);

  /** What is counted. */
  public enum Measure {
    /** Each is a paragraph of its own. */
    SENTENCES,
    PARAGRAPHS,
    /** Code points at most, with a space between sentences and an empty line between paragraphs. */
    CHARACTERS,
    SETTINGS
  }

  public TextLength {
    if (count < 1) {
      throw new RewordFault("the count must be 1 or more, but is " + count);
    }
  }
}
