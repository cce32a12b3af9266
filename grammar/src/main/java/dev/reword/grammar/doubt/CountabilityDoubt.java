package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.english.Countability;
import dev.reword.core.english.EnglishUsage;
import dev.reword.core.english.Form;
import dev.reword.core.english.InflectedUse;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.WordClass;
import dev.reword.core.rule.Doubt;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import java.util.List;

/** One noun is counted and the other is not: "two advice", "much comment", "a people". */
record CountabilityDoubt(EnglishUsage usage) implements DoubtCheck {
  @Override
  public Doubt doubt() {
    return Doubt.COUNTABILITY;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    InflectedUse use = match.inflectedUse();
    if (use == null || use.form().wordClass() != WordClass.NOUN || use.newBase().isEmpty()) {
      return false;
    }
    Countability nouns = usage.countability;
    TaggedSpan noun = match.tagged();
    if (Countability.isModifier(noun)) {
      return isIrregularPluralBeforeNoun(use, match);
    }
    if (nouns.isMass(use.newBase())) {
      return !nouns.isMass(use.oldBase()) && isCounted(use.form(), noun, match);
    }
    if (nouns.isPluralOnly(use.newBase())) {
      return use.form() == Form.NN && !nouns.isPluralOnly(use.oldBase());
    }
    return use.form() == Form.NN
        && isAlwaysCounted(use.newBase())
        && isUncounted(use.oldBase(), noun);
  }

  /**
   * "A people problem" has been mended; "the people problem" may also be a subject and its verb.
   */
  private static boolean isIrregularPluralBeforeNoun(InflectedUse use, MatchInSentence match) {
    return use.form() == Form.NNS
        && !Text.lower(match.matched()).endsWith("s")
        && !match.replacement().equalsIgnoreCase(use.newBase())
        && match.replacement().endsWith("s");
  }

  private boolean isCounted(Form form, TaggedSpan noun, MatchInSentence match) {
    int determiner = Countability.determinerOf(noun);
    if (noun.hasTag(determiner, "CD") || noun.hasTag(noun.end(), "CD")) {
      return true;
    }
    if (form == Form.NN) {
      return usage.words.has("singular determiners", noun.word(determiner))
          && !match.isMendedAt(noun.token(determiner).start());
    }
    int before = noun.hasTag(determiner, "DT", "PRP$") ? determiner - 1 : determiner;
    int quantifier = noun.isWord(before, "of") ? before - 1 : before;
    return usage.words.has("plural determiners", noun.word(determiner))
        || usage.words.has("plural determiners", noun.word(quantifier))
        || usage.words.has("singular determiners", noun.word(quantifier))
        || noun.hasTag(quantifier, "CD")
        || hasPluralElsewhere(noun);
  }

  /** A verb or pronoun anywhere near may follow the old noun's number. */
  private boolean hasPluralElsewhere(TaggedSpan noun) {
    for (int i = Math.max(0, noun.first() - TaggedSpan.NEAR);
        i < noun.end() + TaggedSpan.NEAR;
        i++) {
      boolean ownSubject = noun.hasTag(noun.beforeAdverbs(i - 1), "PRP");
      boolean verbOrPronoun =
          usage.words.has("plural verbs and pronouns", noun.word(i))
              || noun.hasTag(i, "VBP")
              || (i == noun.end() && noun.hasTag(i, "VB"));
      if (verbOrPronoun
          && !(ownSubject && noun.tag(i).startsWith("VB"))
          && (i >= noun.end() || noun.tag(i).startsWith("VB"))) {
        return true;
      }
    }
    return false;
  }

  /** A noun that the dictionary lacks is for the rule's author to know. */
  private boolean isAlwaysCounted(String noun) {
    return !usage.countability.isEither(noun)
        && EnglishTables.lemmatizer().knows(Countability.headOf(noun), WordClass.NOUN);
  }

  private boolean isUncounted(String old, TaggedSpan noun) {
    int determiner = Countability.determinerOf(noun);
    String word = noun.word(determiner);
    boolean ofQuantity =
        word.equals("of") && usage.words.has("mass determiners", noun.word(determiner - 1));
    boolean small =
        word.equals("little")
            && noun.hasTag(determiner - 1, "DT", "PRP$", "JJ")
            && !noun.isWord(determiner - 1, "a");
    if (small) {
      return false;
    }
    if (usage.words.has("mass determiners", word) || ofQuantity) {
      return true;
    }
    boolean determined =
        noun.hasTag(determiner, "DT", "PRP$", "POS", "CD", "WDT", "WP$")
            && !List.of("some", "all", "enough").contains(word);
    return !determined && (usage.countability.isMass(old) || usage.countability.isEither(old));
  }
}
