package dev.reword.generator.lexicon;

import org.jspecify.annotations.Nullable;

/** One place in a pattern. */
public sealed interface PatternSlot {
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
  record Nested(PhraseKind kind, @Nullable String pattern, boolean optional)
      implements PatternSlot {}

  /** One term, perhaps from one named set. */
  record Drawn(PartOfSpeech pos, Inflection form, @Nullable String set, boolean optional)
      implements PatternSlot {}

  /** BE, HAVE or DO. */
  record Auxiliary(LexiconTerm verb, boolean optional) implements PatternSlot {}

  /** A period, or in a question a question mark. */
  record Stop(boolean optional) implements PatternSlot {}

  /** Text that is printed as it is written. */
  record Literal(LexiconTerm text) implements PatternSlot {}
}
