package dev.reword.spi;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Supplies words in place of the generator's built-in vocabulary. */
public interface WordSource {
  /**
   * A word in its dictionary form; null to leave this one to the built-in vocabulary.
   *
   * @param pos noun, verb, adj, adv, prep, conj, intj or det
   */
  @Nullable String word(String pos, RandomGenerator random);
}
