package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.doubt.WordCursor;
import dev.reword.core.english.WordSets;
import dev.reword.core.rule.Doubt;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.Set;

/** The pronoun may stand for a ship, and a ship is not "they": "The brig lost her mast". */
record PersonificationDoubt(WordSets words) implements DoubtCheck {
  private static final Set<String> FEMININE = Text.wordSet("she her hers herself");
  private static final Set<String> PLURAL = Text.wordSet("they them their theirs themselves");

  /** How many characters from the pronoun a sign of a ship is looked for. */
  private static final int REACH = 400;

  @Override
  public Doubt doubt() {
    return Doubt.AGREEMENT;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    if (!FEMININE.contains(Text.lower(match.matched()))
        || !PLURAL.contains(Text.lower(match.replacement()))) {
      return false;
    }
    Match pronoun = match.match();
    Span paragraph = pronoun.run().paragraph();
    Span near =
        new Span(
            Math.max(paragraph.start(), pronoun.start() - REACH),
            Math.min(paragraph.end(), pronoun.end() + REACH));
    WordCursor word = new WordCursor(match.text(), near, pronoun.start(), pronoun.end());
    return followsShip(word) || comesBeforePartOfShip(word);
  }

  /** Whether a ship is named before the pronoun, with no woman named since. */
  private boolean followsShip(WordCursor pronoun) {
    for (WordCursor word = pronoun.previous();
        !word.isEmpty() && !words.has("women", word.lower());
        word = word.previous()) {
      if (words.has("ships", word.lower()) || isPartOfShip(word)) {
        return true;
      }
    }
    return false;
  }

  private boolean comesBeforePartOfShip(WordCursor pronoun) {
    for (WordCursor word = pronoun.next(); !word.isEmpty(); word = word.next()) {
      if (isPartOfShip(word)) {
        return true;
      }
    }
    return false;
  }

  /** "Her hull", or with one word between, "her narrow hull". */
  private boolean isPartOfShip(WordCursor word) {
    return words.has("parts of ships", word.lower())
        && (word.previous().lower().equals("her")
            || word.previous().previous().lower().equals("her"));
  }
}
