package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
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
import java.util.Set;

/**
 * The tagger found another part of speech almost as likely, or another form that would be written
 * differently.
 */
record CloseTagDoubt(Auxiliaries auxiliaries) implements DoubtCheck {
  private static final Set<String> OPEN_CLASS_TAGS =
      Text.wordSet(
          "#Noun #Singular #Plural #Verb #Adjective #Adverb #PastTense #PresentTense #Gerund #Participle #Infinitive");

  @Override
  public Doubt doubt() {
    return Doubt.WORD_CLASS;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    InflectedUse use = match.inflectedUse();
    if (use != null) {
      return headOf(match, use).closeTags().stream()
          .anyMatch(tag -> wouldDiffer(use, tag, match.tagged()));
    }
    return match.match().rule().target() instanceof RuleTarget.Tokens tokens
        && OPEN_CLASS_TAGS.stream().anyMatch(tokens.pattern().source()::contains)
        && changesUncertainWord(match, tokens.pattern().source());
  }

  private static TaggedToken headOf(MatchInSentence match, InflectedUse use) {
    int headEnd =
        match.match().start()
            + Inflector.head(match.match().matched(), use.form().wordClass()).end();
    TaggedSpan span = match.tagged();
    return span.token(BinarySearch.firstAtLeast(span.sentence(), TaggedToken::end, headEnd));
  }

  private boolean wouldDiffer(InflectedUse use, String tag, TaggedSpan span) {
    Form other = Form.ofTag(tag);
    WordClass wordClass = use.form().wordClass();
    if (other != null && other.wordClass() == wordClass) {
      return use.isWrittenOtherwiseAs(other, EnglishTables.inflector()) && !isSettledVerb(span);
    }
    // Whether a word with a capital is a name is for another reason to say.
    if (tag.startsWith("NNP")) {
      return false;
    }
    // After "be", a participle may still be an adjective.
    boolean settled = wordClass == WordClass.VERB && isSettledVerb(span) && !tag.equals("JJ");
    return !settled && canBe(span.word(span.first()), tag, use);
  }

  /** The model gives some weight to tags that a word never has, as to a noun for "utilize". */
  private static boolean canBe(String word, String tag, InflectedUse use) {
    Form form = Form.ofTag(tag);
    boolean participle = use.form() == Form.VBG || use.form() == Form.VBN;
    if (form == null || participle || use.oldBase().contains(" ")) {
      return true;
    }
    Lemmatizer lemmatizer = EnglishTables.lemmatizer();
    return lemmatizer.knows(lemmatizer.lemma(word, tag), form.wordClass());
  }

  /** Whether the words around a verb leave it no other form. */
  private boolean isSettledVerb(TaggedSpan verb) {
    int before = verb.beforeAdverbs(verb.first() - 1);
    return switch (verb.tag(verb.first())) {
      case "VBN" -> auxiliaries.takesParticiple(verb, before);
      case "VB" -> verb.hasTag(before, "MD");
      case "VBD" -> isPastTenseOf(before, verb);
      default -> false;
    };
  }

  /** A participle with no auxiliary follows no subject pronoun, and after a noun has no object. */
  private boolean isPastTenseOf(int subject, TaggedSpan verb) {
    boolean hasObject = NounPhrases.end(verb, verb.end()) > verb.end();
    boolean afterPronoun = auxiliaries.words().has("subject pronouns", verb.word(subject));
    boolean afterNoun = NounPhrases.isNoun(verb.tag(subject)) || verb.hasTag(subject, "PRP");
    return (afterPronoun || (afterNoun && hasObject))
        && !auxiliaries.opensQuestionBefore(verb, subject);
  }

  /** Only a word that the pattern has found by its tag can be the wrong one. */
  private static boolean changesUncertainWord(MatchInSentence match, String pattern) {
    TaggedSpan span = match.tagged();
    Set<String> kept = Text.wordSet(Text.lower(match.replacement()));
    boolean testsOwnWords = pattern.contains("&&") || pattern.contains("/");
    for (int i = span.first(); i < span.end(); i++) {
      boolean foundByTag = testsOwnWords || !Text.lower(pattern).contains(span.word(i));
      if (foundByTag && !kept.contains(span.word(i)) && mayBeOtherClass(span.token(i))) {
        return true;
      }
    }
    return false;
  }

  /** The tags of one class share their first letter. */
  private static boolean mayBeOtherClass(TaggedToken token) {
    return token.closeTags().stream().anyMatch(tag -> tag.charAt(0) != token.tag().charAt(0));
  }
}
