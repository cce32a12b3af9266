package dev.reword.generator.lexicon;

/** The scope of a constraint, an invariant or a correlation. */
public enum TextUnit {
  TOKEN,
  PHRASE,
  CLAUSE,
  SENTENCE,
  PARAGRAPH,
  TEXT;

  public boolean spansSentences() {
    return this == PARAGRAPH || this == TEXT;
  }
}
