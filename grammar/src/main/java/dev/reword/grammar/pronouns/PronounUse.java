package dev.reword.grammar.pronouns;

/** How a "his" or a "her" is used in its sentence. */
public enum PronounUse {
  /** Before what is owned: "her coat". */
  OWNER,
  /** As an object, or for the thing that is owned: "saw her", "it is his". */
  ALONE,
  /** The sentence can be read in both ways: "saw her work". */
  EITHER;

  static PronounUse ownerIf(boolean condition) {
    return condition ? OWNER : EITHER;
  }

  static PronounUse aloneIf(boolean condition) {
    return condition ? ALONE : EITHER;
  }
}
