package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.english.Countability;
import dev.reword.core.english.EnglishUsage;
import dev.reword.core.english.Form;
import dev.reword.core.english.InflectedUse;
import dev.reword.core.english.Inflector;
import dev.reword.core.english.Lemmatizer;
import dev.reword.core.english.NounPhrases;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.TaggedToken;
import dev.reword.core.english.WordClass;
import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The tagger found another part of speech almost as likely, or another form that would be written
 * differently; or the words around a past form speak against its tag.
 */
record UncertainTagDoubt(EnglishUsage usage) implements DoubtCheck {
  private static final List<String> OPEN_CLASS_TAGS =
      List.of(
          "#Noun",
          "#Singular",
          "#Plural",
          "#Verb",
          "#Adjective",
          "#Adverb",
          "#PastTense",
          "#PresentTense",
          "#Gerund",
          "#Participle",
          "#Infinitive");

  @Override
  public Doubt doubt() {
    return Doubt.WORD_CLASS;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    InflectedUse use = match.inflectedUse();
    if (use != null) {
      return isUncertain(use, match);
    }
    return match.match().rule().target() instanceof RuleTarget.Tokens tokens
        && OPEN_CLASS_TAGS.stream().anyMatch(tokens.pattern().source()::contains)
        && changesUncertainWord(match, tokens.pattern().source());
  }

  private boolean isUncertain(InflectedUse use, MatchInSentence match) {
    TaggedSpan span = match.tagged();
    WordClass wordClass = use.form().wordClass();
    int head =
        BinarySearch.firstAtLeast(
            span.sentence(),
            TaggedToken::end,
            match.match().start() + Inflector.head(match.match().matched(), wordClass).end());
    for (String tag : span.token(head).closeTags()) {
      if (wouldDiffer(use, tag, span)) {
        return true;
      }
    }
    if (isContradictedByNeighbour(wordClass, span)
        || (wordClass == WordClass.ADJECTIVE && mayBeAdverb(span))) {
      return true;
    }
    if (isNumberUncertain(use, span) && !usage.countability.isMass(use.oldBase())) {
      return true;
    }
    return (use.form() == Form.VBD || use.form() == Form.VBN)
        && writesOtherwise(use, use.form() == Form.VBD ? Form.VBN : Form.VBD)
        && !isPastFormBorneOut(use.form(), span);
  }

  private boolean wouldDiffer(InflectedUse use, String tag, TaggedSpan span) {
    Form other = Form.ofTag(tag);
    WordClass wordClass = use.form().wordClass();
    if (other != null && other.wordClass() == wordClass) {
      return use.spelt().contains(other) && writesOtherwise(use, other) && !isSettled(span);
    }
    // Whether a word with a capital is a name is for another reason to say.
    if (tag.startsWith("NNP")) {
      return false;
    }
    return canBe(span.word(span.first()), tag, use)
        && !(wordClass == WordClass.VERB && isSettled(span) && !tag.equals("JJ"));
  }

  /** The model gives some weight to tags that a word never has, as to a noun for "utilize". */
  private static boolean canBe(String word, String tag, InflectedUse use) {
    Form form = Form.ofTag(tag);
    if (form == null
        || use.oldBase().contains(" ")
        || use.form() == Form.VBG
        || use.form() == Form.VBN) {
      return true;
    }
    Lemmatizer lemmatizer = EnglishTables.lemmatizer();
    return lemmatizer.knows(lemmatizer.lemma(word, tag), form.wordClass());
  }

  private static boolean writesOtherwise(InflectedUse use, Form other) {
    Inflector inflector = EnglishTables.inflector();
    return use.spelt().contains(other)
        && !inflector
            .inflect(use.newBase(), other)
            .equals(inflector.inflect(use.newBase(), use.form()));
  }

  private boolean isSettled(TaggedSpan verb) {
    int before = verb.beforeAdverbs(verb.first() - 1);
    return switch (verb.tag(verb.first())) {
      case "VBN" -> isAuxiliary(verb, before);
      case "VB" -> verb.tag(before).equals("MD");
      case "VBD" -> isPastTenseOfSubject(verb, before);
      default -> false;
    };
  }

  /** A participle with no auxiliary follows no subject pronoun, and after a noun has no object. */
  private boolean isPastTenseOfSubject(TaggedSpan verb, int subject) {
    boolean hasObject = NounPhrases.end(verb, verb.end()) > verb.end();
    boolean afterPronoun = usage.words.has("subject pronouns", verb.word(subject));
    boolean afterNoun = NounPhrases.isNoun(verb.tag(subject)) || verb.tag(subject).equals("PRP");
    return (afterPronoun || (afterNoun && hasObject)) && !asks(verb, subject);
  }

  private boolean asks(TaggedSpan verb, int subject) {
    int start =
        verb.tag(subject).equals("PRP") ? subject : NounPhrases.startOfModifiers(verb, subject) - 1;
    return IntStream.of(start - 1, start).anyMatch(index -> index <= 2 && isAuxiliary(verb, index));
  }

  /** A past tense follows its subject, and a participle does not follow a subject pronoun. */
  private boolean isPastFormBorneOut(Form form, TaggedSpan verb) {
    int before = verb.beforeAdverbs(verb.first() - 1);
    if (form == Form.VBD) {

      return before >= 0
              && !isAuxiliary(verb, before)
              && !asks(verb, before)
              && !isJoinedToPerfect(verb, before)
              && !verb.word(verb.end()).equals("by")
              && !List.of("DT", "IN", "TO", "JJ", "PRP$", "POS").contains(verb.tag(before))
          || List.of("that", "this").contains(verb.word(before));
    }
    boolean afterSubject =
        usage.words.has("subject pronouns", verb.word(before)) || verb.word(before).equals("who");
    return !afterSubject || isAuxiliary(verb, verb.beforeAdverbs(before - 1));
  }

  /** As in "has called Mark and left a message". */
  private boolean isJoinedToPerfect(TaggedSpan verb, int before) {
    int earlier = before;
    while (earlier >= 0 && !verb.tag(earlier).startsWith("VB")) {
      earlier--;
    }
    return List.of("CC", ",").contains(verb.tag(before))
        && verb.tag(earlier).equals("VBN")
        && isAuxiliary(verb, verb.beforeAdverbs(earlier - 1));
  }

  /** As in "no one", "very used", "all set" and "my bad". */
  private boolean isContradictedByNeighbour(WordClass wordClass, TaggedSpan word) {
    int before = word.first() - 1;
    return switch (wordClass) {
      case NOUN ->
          usage.words.has(
              "single words written apart", word.word(before) + " " + word.word(word.first()));
      case VERB ->
          List.of("very", "so", "too", "all", "quite").contains(word.word(before))
              && usage.words.has("be", word.word(before - 1))
              && !word.tag(word.first()).equals("VBG")
              && !word.tag(word.end()).equals("IN");
      case ADJECTIVE -> word.tag(before).equals("PRP$") && word.tag(word.end()).equals(".");
    };
  }

  /**
   * An adjective stands before a noun, or follows a verb such as "be". Elsewhere, one that is also
   * an adverb is more likely that: "she likes it best".
   */
  private boolean mayBeAdverb(TaggedSpan word) {
    boolean suspect =
        usage.words.has("adjectives and adverbs", word.word(word.end() - 1))
            || NounPhrases.isNoun(word.tag(word.first() - 1)) && word.tag(word.end()).equals(".");
    if (!suspect || NounPhrases.end(word, word.first()) > word.end()) {
      return false;
    }
    int verb = word.first() - 1;
    while (verb >= 0 && !word.tag(verb).startsWith("VB")) {
      verb--;
    }
    return !usage.words.has("be", word.word(verb))
        && !usage.words.has("get", word.word(verb))
        && !usage.words.has("linking verbs", word.word(verb))
        && !word.tag(word.end()).startsWith("JJ")
        && !word.tag(word.end() + 1).startsWith("JJ");
  }

  /** The number of "sheep" or "staff" shows only in the words around it. */
  private boolean isNumberUncertain(InflectedUse use, TaggedSpan noun) {
    if (use.form() != Form.NN || Countability.isModifier(noun)) {
      return false;
    }
    boolean collective =
        usage.countability.isPluralOnly(use.oldBase())
            || use.spelt().contains(Form.NNS) && writesOtherwise(use, Form.NNS);
    boolean shownSingular =
        List.of("a", "an", "one", "this", "that", "each", "every", "another")
                .contains(noun.word(Countability.determinerOf(noun)))
            || noun.tag(noun.pastAdverbs(noun.end())).equals("VBZ")
            || noun.word(noun.end()).equals("was");
    return !shownSingular && (collective || noun.tag(noun.end() - 1).equals("NNS"));
  }

  private boolean isAuxiliary(TaggedSpan sentence, int index) {
    String word = sentence.word(index);
    return !sentence.tag(index).equals("POS")
        && (usage.words.has("be", word)
            || usage.words.has("have", word)
            || usage.words.has("get", word));
  }

  /** Only a word that the pattern has found by its tag can be the wrong one. */
  private static boolean changesUncertainWord(MatchInSentence match, String pattern) {
    TaggedSpan span = match.tagged();
    Set<String> kept = Text.wordSet(Text.lower(match.replacement()));
    boolean testsOwnWords = pattern.contains("&&") || pattern.contains("/");
    for (int i = span.first(); i < span.end(); i++) {
      TaggedToken token = span.token(i);
      boolean byTag = testsOwnWords || !Text.lower(pattern).contains(span.word(i));
      if (byTag
          && !kept.contains(span.word(i))
          && token.closeTags().stream().anyMatch(tag -> tag.charAt(0) != token.tag().charAt(0))) {
        return true;
      }
    }
    return false;
  }
}
