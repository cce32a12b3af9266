package dev.reword;

import dev.reword.core.english.Articles;
import dev.reword.core.english.Form;
import dev.reword.core.english.Inflector;
import dev.reword.core.platform.JvmPlatform;
import java.util.Objects;

/** The forms of English words, in American spelling. A word is given in its dictionary form. */
public final class Morphology {
  private static final Inflector INFLECTOR = new Inflector(JvmPlatform.INSTANCE);
  private static final Articles ARTICLES = new Articles(JvmPlatform.INSTANCE);

  private Morphology() {}

  /** The plural of a noun: <i>bills of lading</i>. */
  public static String plural(String noun) {
    return INFLECTOR.inflect(noun, Form.NNS);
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
