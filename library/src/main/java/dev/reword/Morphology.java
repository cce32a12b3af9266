package dev.reword;

import dev.reword.core.english.Articles;
import dev.reword.core.english.BaseForms;
import dev.reword.core.english.Form;
import dev.reword.core.english.Inflector;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.grammar.terms.EnglishTables;
import java.util.Objects;

/**
 * The forms of English words, in American spelling. To be inflected, a word is given in its
 * dictionary form.
 */
public final class Morphology {
  private static final Inflector INFLECTOR = new Inflector(JvmPlatform.INSTANCE);
  private static final Articles ARTICLES = new Articles(JvmPlatform.INSTANCE);

  private Morphology() {}

  /** The plural of a noun: <i>bills of lading</i>. */
  public static String plural(String noun) {
    return INFLECTOR.inflect(noun, Form.NNS);
  }

  /** The singular of a noun in either number: <i>bill of lading</i>. */
  public static String singular(String noun) {
    return new BaseForms(EnglishTables.lemmatizer()).singular(noun);
  }

  /** Whether a noun is a plural that differs from its singular, so not for <i>sheep</i>. */
  public static boolean isPlural(String noun) {
    return !singular(noun).equals(noun);
  }

  /**
   * The base form of a verb in any form: <i>roll out</i>. An irregular form counts as such, even if
   * it is also a verb of its own, so <i>found</i> gives <i>find</i>.
   */
  public static String baseForm(String verb) {
    return new BaseForms(EnglishTables.lemmatizer()).verb(verb);
  }

  /** The third person singular of a verb: <i>rolls out</i>. */
  public static String thirdPerson(String verb) {
    return INFLECTOR.inflect(verb, Form.VBZ);
  }

  /** The past tense of a verb: <i>went</i>. */
  public static String pastTense(String verb) {
    return INFLECTOR.inflect(verb, Form.VBD);
  }

  /** The past participle of a verb: <i>gone</i>. */
  public static String pastParticiple(String verb) {
    return INFLECTOR.inflect(verb, Form.VBN);
  }

  /** The present participle of a verb: <i>running</i>. */
  public static String presentParticiple(String verb) {
    return INFLECTOR.inflect(verb, Form.VBG);
  }

  /** "a" or "an", by the sound of a word. */
  public static String article(String word) {
    return Objects.toString(ARTICLES.before(word), "a");
  }
}
