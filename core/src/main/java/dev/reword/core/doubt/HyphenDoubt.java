package dev.reword.core.doubt;

import dev.reword.core.english.WordSets;
import dev.reword.core.rule.Doubt;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TypoHints;

/**
 * The edit would cut a hyphenated word in two, or change a part of one that is no longer the word
 * that the rule means: "tax-free gift", "she-wolf", "so-called".
 */
record HyphenDoubt(WordSets words) implements DoubtCheck {
  @Override
  public Doubt doubt() {
    return Doubt.WORD_CLASS;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    WordCursor word = match.asWord();
    boolean before = word.hasHyphenBefore();
    boolean after = word.hasHyphenAfter();
    if ((!before && !after)
        || !Text.any(match.matched(), Characters::isLetter)
        || match.matched().equalsIgnoreCase(match.replacement())) {
      return false;
    }
    if (match.matched().contains(" ")
        || match.replacement().contains(" ")
        || match.replacement().isEmpty()
        || words.has("function words", match.matched())) {
      return true;
    }
    boolean freelyJoined =
        (!before || words.has("free prefixes", word.previous().word()))
            && (!after || words.has("free suffixes", word.next().word()));
    return !freelyJoined && !isRespelling(match);
  }

  /** Another spelling of the same word suits every compound that the old one does. */
  private static boolean isRespelling(MatchInSentence match) {
    String old = Text.lower(match.matched());
    String written = Text.lower(match.replacement());
    return old.length() > 3
        && Math.abs(old.length() - written.length()) <= 2
        && old.length() < 40
        && TypoHints.distance(old, written) <= (old.length() > 5 ? 2 : 1);
  }
}
