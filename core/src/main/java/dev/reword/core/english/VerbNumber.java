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

  public VerbNumber(Platform platform) {
    inflector = new Inflector(platform);
    lemmatizer = new Lemmatizer(inflector, platform);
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
    return Capitals.isAllCapitals(verb)
        ? Text.upper(changed)
        : Inflector.withCapitalsOf(verb, changed);
  }

  /** Whether a lower-case word can be a verb in the third person singular. */
  boolean canBeThirdPerson(String word) {
    String lemma = lemmatizer.lemma(word, "VBZ");
    return !lemma.equals(word) && lemmatizer.knows(lemma, WordClass.VERB);
  }
}
