package dev.reword.core.english;

import dev.reword.core.text.Capitals;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Finds the dictionary form of a word or phrase that has no context to tag. Safe to share. */
public final class BaseForms {
  private static final Map<String, String> SINGULARS =
      Endings.pairs("people/person data/datum media/medium");
  private static final int SHORTEST_SINGULAR = 3;

  private final Lemmatizer lemmatizer;

  public BaseForms(Lemmatizer lemmatizer) {
    this.lemmatizer = lemmatizer;
  }

  /** The singular of a noun in either number. It keeps its capitals. */
  public String singular(String noun) {
    return withHead(noun, WordClass.NOUN, this::singularOfWord);
  }

  /** The base form of a verb in any form. It keeps its capitals. */
  public String verb(String verb) {
    return withHead(verb, WordClass.VERB, this::baseOfVerb);
  }

  private static String withHead(String phrase, WordClass wordClass, UnaryOperator<String> base) {
    Span head = Inflector.head(phrase, wordClass);
    if (head.length() == 0) {
      return phrase;
    }
    String word = head.of(phrase);
    boolean isAcronymWithEnding =
        word.endsWith("s") && Capitals.isAllCapitals(Endings.cut(word, 1));
    String lemma =
        isAcronymWithEnding ? Text.lower(Endings.cut(word, 1)) : base.apply(Text.lower(word));
    String cased =
        Capitals.isAllCapitals(word) ? Text.upper(lemma) : Inflector.withCapitalsOf(word, lemma);
    return phrase.substring(0, head.start()) + cased + phrase.substring(head.end());
  }

  private String singularOfWord(String word) {
    String lemma = SINGULARS.getOrDefault(word, lemmatizer.lemma(word, "NNS"));
    boolean looksSingular =
        Endings.endsWithAny(word, "ss", "us", "is", "ics") || lemma.length() < SHORTEST_SINGULAR;
    boolean knowsLemma = lemmatizer.knows(lemma, WordClass.NOUN);
    boolean knowsWord = lemmatizer.knows(word, WordClass.NOUN);
    boolean isPlural =
        knowsWord
            ? knowsLemma && (!looksSingular || !word.endsWith("s"))
            : knowsLemma || !looksSingular;
    return isPlural ? lemma : word;
  }

  private String baseOfVerb(String word) {
    String irregular = lemmatizer.irregularVerbLemma(word);
    if (irregular != null) {
      return irregular;
    }
    if (lemmatizer.knows(word, WordClass.VERB) || word.endsWith("ss")) {
      return word;
    }
    if (word.endsWith("ing")) {
      return lemmatizer.lemma(word, "VBG");
    }
    if (word.endsWith("ed")) {
      return lemmatizer.lemma(word, "VBD");
    }
    return word.endsWith("s") ? lemmatizer.lemma(word, "VBZ") : word;
  }
}
