package dev.reword.core.english;

import dev.reword.core.platform.Platform;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Text;
import java.util.Map;

/** Puts a finite verb into the third person singular or plural. Immutable and safe to share. */
public final class VerbNumber {
  private static final Map<String, String> PLURALS =
      Endings.pairs("is/are was/were has/have does/do");
  private static final Map<String, String> SINGULARS =
      Endings.pairs("are/is am/is were/was have/has do/does");

  private final Inflector inflector;
  private final Lemmatizer lemmatizer;
  private final WordSets uses;

  public VerbNumber(Platform platform) {
    this(new Inflector(platform), platform);
  }

  private VerbNumber(Inflector inflector, Platform platform) {
    this(inflector, new Lemmatizer(inflector, platform), platform);
  }

  /** Shares tables that are loaded already. */
  public VerbNumber(Inflector inflector, Lemmatizer lemmatizer, Platform platform) {
    this.inflector = inflector;
    this.lemmatizer = lemmatizer;
    this.uses = new WordSets(platform, "verb-uses.txt");
  }

  /** A verb in the present tense, or was or were, with its capitals kept. */
  public String inNumber(String verb, boolean plural) {
    String word = Text.lower(verb);
    String changed = (plural ? PLURALS : SINGULARS).get(word);
    if (changed == null && (plural ? SINGULARS : PLURALS).containsKey(word)) {
      return verb;
    }
    if (changed == null) {
      changed = plural ? lemmatizer.lemma(word, "VBZ") : inflector.inflect(word, Form.VBZ);
    }
    if (word.startsWith(changed)) {
      return verb.substring(0, changed.length());
    }
    return Capitals.isAllCapitals(verb)
        ? Text.upper(changed)
        : Inflector.withCapitalsOf(verb, changed);
  }

  /** Whether a lower-case word can be a verb in the present tense, of the given number. */
  public boolean canBePresent(String word, boolean plural) {
    String lemma = plural ? word : lemmatizer.lemma(word, "VBZ");
    return (plural || !lemma.equals(word)) && lemmatizer.knows(lemma, WordClass.VERB);
  }

  /** Whether a lower-case word can be a noun of either number. */
  public boolean canBeNoun(String word) {
    return lemmatizer.knows(lemmatizer.lemma(word, "NNS"), WordClass.NOUN);
  }

  /** Whether a group of {@code verb-uses.txt} has a lower-case verb, as it is or by its lemma. */
  public boolean isUsed(String group, String verb) {
    return uses.has(group, verb)
        || uses.has(group, lemmatizer.lemma(verb, verb.endsWith("s") ? "VBZ" : "VBD"));
  }
}
