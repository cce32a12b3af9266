package dev.reword.spi;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A condition that replaCy rules can name under {@code match_hook}. Register it with {@code
 * Rules.Builder.hook}, or as a service for {@link java.util.ServiceLoader}. A built-in name wins.
 */
public interface MatchHook {
  /** The test of one match. It is called from several threads at once. */
  interface Condition {
    /** Whether it holds for the block's tokens from {@code start} up to {@code end}, exclusive. */
    boolean holds(List<Token> tokens, int start, int end);
  }

  /** The name by which rules call it. */
  String name();

  /**
   * Is called at load, once for each use. Values are String, Long, Double, Boolean, null, List and
   * Map.
   *
   * @param args the value of {@code args}; null if there is none
   * @param kwargs the members of {@code kwargs}; empty if there are none
   * @throws IllegalArgumentException to refuse the arguments, with a message for the rule's author
   */
  Condition create(@Nullable Object args, Map<String, @Nullable Object> kwargs);
}
