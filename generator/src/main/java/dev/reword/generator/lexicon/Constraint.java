package dev.reword.generator.lexicon;

import java.util.List;
import java.util.function.Predicate;

/**
 * A limit on what a unit holds.
 *
 * @param check for {@link Type#CUSTOM}, the test of the occurrences
 * @param bound whether patterns list it, so that its units are their uses
 */
public record Constraint(
    String id,
    boolean hard,
    TextUnit scope,
    Type type,
    ConstraintTarget target,
    long value,
    Predicate<List<String>> check,
    boolean bound) {
  /** The types of constraint. */
  public enum Type {
    NO_REPEAT,
    MAX_COUNT,
    FORBIDDEN,
    MIN_COUNT,
    REQUIRED,
    CUSTOM
  }

  /** Whether only an occurrence can breach it, so that a breach shows before the unit ends. */
  public boolean isUpperLimit() {
    return type == Type.NO_REPEAT || type == Type.MAX_COUNT || type == Type.FORBIDDEN;
  }

  /** The most occurrences that a ceiling allows. */
  public long most() {
    return switch (type) {
      case MAX_COUNT -> value;
      case FORBIDDEN -> 0;
      default -> Long.MAX_VALUE;
    };
  }

  public boolean spansSentences() {
    return !bound && scope.spansSentences();
  }
}
