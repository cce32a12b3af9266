package dev.reword.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A generated sentence with its trace.
 *
 * @param text the sentence after the transforms; a transform is shown the one before them
 * @param type the sentence type, such as {@code compound}
 * @param pattern the id of its sentence pattern; null for a built-in rule
 * @param paragraph the index of its paragraph, from 0
 * @param tokens as printed before the transforms
 * @param retryCount how many attempts were discarded
 * @param correlations the indexes of those that fired
 * @param relations the types of those that pointed to a word when it was drawn
 */
public record GeneratedSentence(
    String text,
    String type,
    @Nullable String pattern,
    long paragraph,
    List<Word> tokens,
    int retryCount,
    List<Check> constraints,
    List<Check> invariants,
    List<Integer> correlations,
    List<String> relations) {
  /**
   * A term, a literal or a punctuation mark.
   *
   * @param pos a lexicon's part of speech, {@code punct}, {@code aux} or {@code pron}; else null
   * @param termSet null unless the word is from the lexicon
   */
  public record Word(String value, String lemma, @Nullable String pos, @Nullable String termSet) {}

  /** How the sentence stands to a constraint or an invariant. */
  public record Check(String id, boolean passed) {}
}
