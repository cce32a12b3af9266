package dev.reword.core.match;

import dev.reword.core.english.Countability;
import dev.reword.core.english.Form;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.text.TextEdit;
import java.util.List;

/** Fits a new noun to the way in which the old one is counted. Immutable and safe to share. */
record NounFitting(Countability countability) {
  /** A mass noun has no plural, and a noun before a counted noun is singular. */
  Form formOf(String base, Form old, TaggedSpan noun) {
    boolean describesOne =
        Countability.isModifier(noun)
            && noun.hasTag(noun.end(), "NN")
            && Countability.isIndefiniteArticle(noun.word(Countability.determinerOf(noun)));
    return countability.isMass(base) || describesOne ? Form.NN : old;
  }

  /** The removal of an "a" that a mass noun cannot take, where nothing else leans on it. */
  List<TextEdit> removedArticle(String base, String oldBase, TaggedSpan noun) {
    int article = Countability.determinerOf(noun);
    boolean removable =
        countability.isMass(base)
            && !countability.isMass(oldBase)
            && !Countability.isModifier(noun)
            && List.of("a", "an").contains(noun.token(article).word())
            && !noun.isWord(article - 1, "such", "what", "quite", "rather", "many", "half")
            && (noun.tag(article - 1).startsWith("VB")
                || noun.hasTag(article - 1, "IN")
                || noun.hasTag(article - 1, "PRP"))
            && !noun.hasTag(noun.end(), "POS", "CC");
    return removable
        ? List.of(new TextEdit(noun.token(article).start(), noun.token(article + 1).start(), ""))
        : List.of();
  }
}
