package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.doubt.MechanicalChange;
import dev.reword.core.english.Form;
import dev.reword.core.english.Lemmatizer;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.WordClass;
import dev.reword.core.english.WordSets;
import dev.reword.core.platform.CurrentPlatform;
import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.DoubtPolicy;
import dev.reword.core.rule.Rule;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import java.util.stream.Stream;

/**
 * An edit looks mechanical, but its match may be ordinary English: the "go" that a list of terms
 * spells "Go", the "names" of "the file names its author", or "when tests pass pass them on".
 */
final class EverydayWordDoubt implements DoubtCheck {
  /** The dictionary has many short acronyms among its nouns. */
  private static final int LONGEST_ACRONYM = 4;

  private final WordSets words = new WordSets(CurrentPlatform.get(), "mechanical-edits.txt");
  private final WordSets doubtWords = new WordSets(CurrentPlatform.get(), "doubt-words.txt");

  @Override
  public Doubt doubt() {
    return Doubt.WORDING;
  }

  @Override
  public boolean isFor(Rule rule) {
    return rule.doubtPolicy().trust() == DoubtPolicy.Trust.MECHANICAL_EDITS;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    String old = Text.trim(match.matched());
    String written = Text.trim(match.replacement());
    String before = match.asWord().wordRightBefore();
    if (MechanicalChange.dropsRepeats(old, written)) {
      return !doubtWords.has("function words", written)
          && !words.has("words before verbs", before)
          && isFormOf(WordClass.VERB, written)
          && doubtWords.has("function words", match.asWord().wordRightAfter());
    }
    if (!MechanicalChange.keepsLetters(old, written)) {
      return false;
    }
    if (!old.contains(" ")) {
      return gainsCapitals(old, written) && isEveryday(old, written);
    }
    return !written.contains(" ") && joinsVerb(match, old, words.has("determiners", before));
  }

  private static boolean gainsCapitals(String old, String written) {
    return old.equalsIgnoreCase(written)
        && !Capitals.isFixed(old)
        && Text.only(written, Characters::isCapital).length()
            > Text.only(old, Characters::isCapital).length();
  }

  private boolean isEveryday(String old, String written) {
    boolean mayBeAcronym = Capitals.isAllCapitals(written) && old.length() <= LONGEST_ACRONYM;
    return !words.has("names that the dictionary has", old)
        && (isFormOf(WordClass.VERB, old)
            || (!mayBeAcronym
                && (isFormOf(WordClass.NOUN, old) || isFormOf(WordClass.ADJECTIVE, old))));
  }

  /** The tagger is loaded only for words that can be verbs at all. */
  private boolean joinsVerb(MatchInSentence match, String old, boolean followsDeterminer) {
    String first = old.substring(0, old.indexOf(' '));
    String last = old.substring(old.lastIndexOf(' ') + 1);
    if (!followsDeterminer && words.has("particles", first)) {
      TaggedSpan span = match.tagged();
      if (span.tag(span.first() - 1).startsWith("VB")) {
        return true;
      }
    }
    if (!followsDeterminer
        && !doubtWords.has("function words", first)
        && isFormOf(WordClass.VERB, first)
        && startsWithVerb(match)) {
      return true;
    }
    return isFormOf(WordClass.VERB, last)
        && match.tagged().tag(match.tagged().end() - 1).startsWith("VB");
  }

  private boolean startsWithVerb(MatchInSentence match) {
    return words.has("words before verbs", match.asWord().wordRightBefore())
        || match.tagged().tag(match.tagged().first()).startsWith("VB");
  }

  private static boolean isFormOf(WordClass wordClass, String word) {
    Lemmatizer lemmatizer = EnglishTables.lemmatizer();
    return Stream.of(Form.values())
        .filter(form -> form.wordClass() == wordClass)
        .anyMatch(form -> lemmatizer.knows(lemmatizer.lemma(word, form.name()), wordClass));
  }
}
