package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.english.Countability;
import dev.reword.core.english.EnglishUsage;
import dev.reword.core.english.Form;
import dev.reword.core.english.InflectedUse;
import dev.reword.core.english.NounPhrases;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.rule.Doubt;
import dev.reword.core.text.Capitals;
import dev.reword.grammar.terms.EnglishTables;
import java.util.stream.Stream;

/**
 * The neighbours of a word speak against its tag, or leave its number open: "no one", "the sheep".
 */
record ContradictedTagDoubt(EnglishUsage usage) implements DoubtCheck {
  @Override
  public Doubt doubt() {
    return Doubt.WORD_CLASS;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    InflectedUse use = match.inflectedUse();
    if (use == null) {
      return false;
    }
    TaggedSpan word = match.tagged();
    return switch (use.form().wordClass()) {
      case NOUN ->
          isHalfOfWord(word)
              || isNumberOpen(use, word)
              || isOnePeople(word)
              || isAmongAdjectives(word);
      case VERB -> isGraded(word) || isAccustomed(word) || isVerbalNoun(word);
      case ADJECTIVE -> isOwned(word) || isInterjection(word) || mayBeAdverb(word);
    };
  }

  private boolean isHalfOfWord(TaggedSpan noun) {
    return usage.words.has(
        "single words written apart", noun.word(noun.first() - 1) + " " + noun.word(noun.first()));
  }

  /** In "a warm, quality coat", the word is an adjective like the one before it. */
  private static boolean isAmongAdjectives(TaggedSpan noun) {
    return noun.hasTag(noun.first() - 1, ",")
        && noun.hasTag(noun.first() - 2, "JJ")
        && Countability.isModifier(noun);
  }

  private boolean isNumberOpen(InflectedUse use, TaggedSpan noun) {
    if (use.form() != Form.NN
        || Countability.isModifier(noun)
        || usage.countability.isMass(use.oldBase())) {
      return false;
    }
    boolean mayBePlural =
        usage.countability.isPluralOnly(use.oldBase())
            || use.isWrittenOtherwiseAs(Form.NNS, EnglishTables.inflector())
            || noun.hasTag(noun.end() - 1, "NNS");
    boolean shownSingular =
        noun.isWord(
                Countability.determinerOf(noun),
                "a",
                "an",
                "one",
                "this",
                "that",
                "each",
                "every",
                "another")
            || noun.hasTag(noun.pastAdverbs(noun.end()), "VBZ")
            || noun.isWord(noun.end(), "was");
    return mayBePlural && !shownSingular;
  }

  /** In "the French people" and "a proud people", the word is no plural of "person". */
  private static boolean isOnePeople(TaggedSpan noun) {
    int determiner = Countability.determinerOf(noun);
    boolean nation =
        noun.hasTag(noun.first() - 1, "JJ")
            && Capitals.isCapitalised(noun.token(noun.first() - 1).word())
            && noun.isWord(determiner, "the");
    boolean counted =
        noun.isWord(determiner, "a", "one", "this")
            && !noun.isWord(
                noun.first() - 1, "few", "many", "dozen", "hundred", "thousand", "million");
    return noun.isWord(noun.first(), "people")
        && !Countability.isModifier(noun)
        && (nation || counted);
  }

  /** In "that saying of his", the word is a noun. */
  private static boolean isVerbalNoun(TaggedSpan verb) {
    return verb.hasTag(verb.first(), "VBG")
        && verb.isWord(verb.end(), "of")
        && verb.isWord(verb.first() - 1, "a", "an", "this", "that");
  }

  /** In "I am used to it", the word is an adjective. */
  private boolean isAccustomed(TaggedSpan verb) {
    int be = verb.beforeAdverbs(verb.first() - 1);
    return verb.isWord(verb.first(), "used")
        && verb.isWord(verb.end(), "to")
        && usage.words.has("be", verb.word(be))
        && verb.isWord(verb.beforeAdverbs(be - 1), "i", "you", "he", "she", "we");
  }

  /** In "is all set" and "are so mean", the word is an adjective. */
  private boolean isGraded(TaggedSpan verb) {
    return verb.isWord(verb.first() - 1, "very", "so", "too", "all", "quite")
        && usage.words.has("be", verb.word(verb.first() - 2))
        && !verb.hasTag(verb.first(), "VBG")
        && !verb.hasTag(verb.end(), "IN");
  }

  /** In "my bad", it is a noun. */
  private static boolean isOwned(TaggedSpan adjective) {
    return adjective.hasTag(adjective.first() - 1, "PRP$")
        && adjective.hasTag(adjective.end(), ".");
  }

  /** In "Fine, we will go", it describes nothing. */
  private static boolean isInterjection(TaggedSpan adjective) {
    return adjective.first() == 0
        && adjective.hasTag(adjective.end(), ",")
        && adjective.hasTag(adjective.end() + 1, "PRP");
  }

  /**
   * An adjective stands before a noun, or follows a verb such as "be". Elsewhere, one that is also
   * an adverb is more likely that: "she likes it best".
   */
  private boolean mayBeAdverb(TaggedSpan word) {
    boolean endsAfterNoun =
        NounPhrases.isNoun(word.tag(word.first() - 1)) && word.hasTag(word.end(), ".");
    if (!endsAfterNoun && !usage.words.has("adjectives and adverbs", word.word(word.end() - 1))) {
      return false;
    }
    boolean beforeNoun = NounPhrases.end(word, word.first()) > word.end();
    boolean amongAdjectives =
        word.tag(word.end()).startsWith("JJ") || word.tag(word.end() + 1).startsWith("JJ");
    String verb = word.word(word.lastVerbUpTo(word.first() - 1));
    boolean linked =
        Stream.of("be", "get", "linking verbs").anyMatch(list -> usage.words.has(list, verb));
    return !beforeNoun && !amongAdjectives && !linked;
  }
}
