package dev.reword.core.english;

import dev.reword.core.text.Text;
import java.util.List;
import java.util.Set;

/** Chooses between am and are, and between was and were. */
public final class FormsOfBe {
  private static final Set<String> PLURAL_PRONOUNS = Text.wordSet("you we they");

  private FormsOfBe() {}

  /**
   * The spelling of a verb phrase that agrees with the subject. Only those of "be" differ in that.
   *
   * @param model the word that is being replaced; a form of "be" is copied
   * @param before the tokens of the sentence up to the phrase
   */
  public static String agreeing(List<String> spellings, String model, List<TaggedToken> before) {
    String usual = spellings.get(0);
    if (spellings.size() == 1) {
      return usual;
    }
    String other = spellings.get(1);
    String verb = Text.lower(Inflector.head(other, WordClass.VERB).of(other));
    boolean differsByPerson = verb.equals("am") || verb.equals("were");
    return differsByPerson && takes(verb, Text.lower(model), before) ? other : usual;
  }

  private static boolean takes(String amOrWere, String model, List<TaggedToken> before) {
    if (List.of("am", "are", "was", "were").contains(model)) {
      return model.equals(amOrWere);
    }
    for (int i = before.size() - 1; i >= 0; i--) {
      String tag = before.get(i).tag();
      if (tag.startsWith("NN") || tag.equals("PRP")) {
        String subject = Text.lower(before.get(i).word());
        return amOrWere.equals("am")
            ? subject.equals("i")
            : PLURAL_PRONOUNS.contains(subject) || tag.endsWith("S");
      }
    }
    return false;
  }
}
