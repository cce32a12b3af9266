package dev.reword.generator.lexicon;

import dev.reword.core.english.Form;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of a term. Null stands for a feature that is not given.
 *
 * @param irregular forms that replace the whole value
 * @param asText every feature as text, for {@code feature:} targets
 */
public record TermFeatures(
    @Nullable Boolean countable,
    @Nullable GrammaticalNumber number,
    int person,
    @Nullable Boolean transitive,
    Map<Form, String> irregular,
    Map<String, String> asText) {
  public static final TermFeatures NONE = new TermFeatures(null, null, 3, null, Map.of(), Map.of());

  /** The values of the feature {@code number}. */
  public enum GrammaticalNumber {
    SINGULAR,
    PLURAL,
    BOTH
  }
}
