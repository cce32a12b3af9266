package dev.reword.generator.draw;

import dev.reword.core.english.Form;
import dev.reword.generator.lexicon.LexiconTerm;

/** The person and number of a noun phrase. A verb may hold it before the noun is drawn. */
final class PersonAndNumber {
  int person = 3;
  boolean plural;

  void copy(PersonAndNumber other) {
    person = other.person;
    plural = other.plural;
  }

  /** The verb in a tense. */
  String finite(LexiconTerm verb, boolean past) {
    boolean singular = !plural && person != 2;
    Form form = past ? Form.VBD : singular && person == 3 ? Form.VBZ : Form.VBP;
    if (verb.isBe() && !verb.features.irregular().containsKey(form) && form != Form.VBZ) {
      String be = past ? (singular ? "was" : "were") : (singular ? "am" : "are");
      return be + verb.value.substring("be".length());
    }
    return verb.form(form);
  }
}
