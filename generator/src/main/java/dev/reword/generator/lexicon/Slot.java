package dev.reword.generator.lexicon;

import org.jspecify.annotations.Nullable;

/** One place in a pattern. */
public sealed interface Slot {
  /** Whether it is kept only one time in two. */
  default boolean optional() {
    return false;
  }

  /**
   * The form of a noun or verb. Without one, the number is drawn, and the tense is the sentence's.
   */
  enum Inflection {
    NONE,
    SG,
    PL,
    PRESENT,
    PAST,
    BASE,
    S,
    ING,
    EN
  }

  /** A clause or phrase, perhaps from one named pattern. */
  record Nested(Kind kind, @Nullable String pattern, boolean optional) implements Slot {}

  /** One term, perhaps from one named set. */
  record Drawn(Pos pos, Inflection form, @Nullable String set, boolean optional) implements Slot {}

  /** BE, HAVE or DO. */
  record Auxiliary(Term verb, boolean optional) implements Slot {}

  /** A period, or in a question a question mark. */
  record Stop(boolean optional) implements Slot {}

  /** Text that is printed as it is written. */
  record Literal(Term text) implements Slot {}
}
