package dev.reword.core.rule;

import dev.reword.core.text.Text;

/** Why the edit of a finding may be wrong. Where several reasons fit, the first here is given. */
public enum Doubt {
  ANCHOR("a link to a heading would break"),
  LANGUAGE("the sentence is not English"),
  CODE("it may be code, or the name of a key or property"),
  MENTION("the word is spoken of, not used"),
  NAME("it may be a name, or part of one"),
  WORDING("the new words are advice, which a person has to weigh"),
  WORD_CLASS("it may be another part of speech, or another form"),
  CONSTRUCTION("the new words may not fit those around them"),
  COUNTABILITY("one of the two nouns can be counted, and the other cannot"),
  CONTRACTION("a contraction may not stand here"),
  DELETION("what is left may not be a sentence"),
  COLLISION("two different words would become the same"),
  AGREEMENT("a verb or pronoun may not agree afterwards");

  private final String explanation;

  Doubt(String explanation) {
    this.explanation = explanation;
  }

  /** The word that reports give, such as {@code word-class}. */
  public String id() {
    return Text.lower(name()).replace('_', '-');
  }

  /** The reason in words, to follow a colon. */
  public String explanation() {
    return explanation;
  }
}
