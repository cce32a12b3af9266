package dev.reword.core.platform;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The Unicode data and word tables that the JVM and a browser supply in different ways. */
public interface Platform {
  long USUAL_REGEX_STEPS = 50_000_000;

  /** {@code text} in Normalization Form C. */
  String compose(String text);

  /** {@code text} in Normalization Form D. */
  String decompose(String text);

  /** {@code text} in Normalization Form KD. */
  String decomposeForCompatibility(String text);

  /** The code points of a Unicode script such as {@code Greek} or {@code Grek}, if it exists. */
  @Nullable IntPredicate script(String name);

  /** The code points with a binary Unicode property such as {@code Alphabetic}, if it is known. */
  @Nullable IntPredicate binaryProperty(String name);

  /** The text of a word table that ships with Reword, such as {@code verb.tense}. */
  String table(String name);

  /** The steps that a regular expression may take beyond those that its text earns. */
  default long regexSteps() {
    return USUAL_REGEX_STEPS;
  }
}
