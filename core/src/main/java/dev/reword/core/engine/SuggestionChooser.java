package dev.reword.core.engine;

/** Decides, finding by finding, what is written. */
public interface SuggestionChooser {
  int SKIP = -1;

  /** The index of the suggestion to write, or {@link #SKIP}. */
  int choose(SourceFinding finding);
}
