package dev.reword.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An attribute that replaCy patterns can test under {@code "_"}. Register it with {@code
 * Rules.Builder.attribute}, or as a service for {@link java.util.ServiceLoader}.
 */
public interface TokenAttribute {
  /** The name by which patterns call it. */
  String name();

  /**
   * The value for one of a block's tokens: a string, number or boolean, a collection of those, or
   * null. It is called from several threads at once.
   */
  @Nullable Object valueOf(List<Token> tokens, int index);
}
