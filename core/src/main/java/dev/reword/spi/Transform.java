package dev.reword.spi;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Restyles text word by word. Register it with {@code Transforms.register}, or as a service for
 * {@link java.util.ServiceLoader}.
 */
public interface Transform {
  /** A transform with its parameters. It is called from several threads at once. */
  interface Step {
    /**
     * The new tokens for those of a paragraph, or of a generated sentence.
     *
     * @param random this step's own stream
     * @param trace the generated sentence; null for any other text
     */
    List<TextToken> apply(
        List<TextToken> tokens, RandomGenerator random, @Nullable GeneratedSentence trace);
  }

  /**
   * What a pipeline has to know of a transform.
   *
   * @param preferredOrder lower ones are best run first
   * @param deterministic whether the same random stream gives the same result
   * @param safeToStack if false, sharing a pipeline gives a warning
   * @param posAware whether it looks at parts of speech
   * @param requiresTrace if true, it is skipped with a warning where text is not generated
   */
  record Capabilities(
      int preferredOrder,
      boolean deterministic,
      boolean safeToStack,
      boolean posAware,
      boolean requiresTrace) {
    /** Those of a transform that says nothing. */
    public static final Capabilities USUAL = new Capabilities(50, true, true, false, false);
  }

  /** The name by which pipelines call it. */
  String id();

  /** Its version. */
  default String version() {
    return "1";
  }

  /** Its capabilities. */
  default Capabilities capabilities() {
    return Capabilities.USUAL;
  }

  /**
   * All its parameters with their defaults. A given value is read by the type of the default:
   * Boolean, Long, Double, String, a List of strings, or Map.
   */
  default Map<String, Object> defaults() {
    return Map.of();
  }

  /** What is wrong with a whole set of parameters. Each message should name its parameter. */
  default List<String> check(Map<String, Object> parameters) {
    return List.of();
  }

  /** The step for a whole set of parameters that has passed {@link #check}. */
  Step prepare(Map<String, Object> parameters);
}
