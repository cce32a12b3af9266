package dev.reword.core.doubt;

import dev.reword.core.document.Run;
import dev.reword.core.english.WordSets;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.List;

/** Tells where a word is meant to stand twice. */
record MeaningfulDoubling(CapitalUse capitals, WordSets words) {
  private static final int LONGEST_CLEFT = 3;

  /** The match is a row of one word, of which its edit keeps the first. */
  boolean isLostBy(MatchInSentence match) {
    String old = match.matched();
    String word = old.substring(old.lastIndexOf(' ') + 1);
    WordCursor row = match.asWord();
    // A capital or markup of its own makes one of the two a name: "the Go go", "a *set* set".
    boolean differ =
        Text.any(word, Characters::isCapital)
            || (!word.equals(match.replacement()) && !capitals.opensSentence(row))
            || MeaningfulSpaces.crossesMarkup(match.match());
    return differ
        || row.hasHyphenBefore()
        || row.hasHyphenAfter()
        || (word.length() == 1 && !word.equals("a"))
        || words.has("doubled words", word)
        || isLaidOut(match.match())
        || belongsToTwoPhrases(row, word);
  }

  /** The two stand in columns, or the first has a line to itself, as in a list. */
  private static boolean isLaidOut(Match match) {
    String old = match.matched();
    if (!Text.any(old, Characters::isLineBreak)) {
      return old.contains("\t") || old.contains("   ");
    }
    Run run = match.run();
    int before = run.before(run.skipBack(match.start(), Characters::isBlank));
    return before == Characters.NONE || Characters.isLineBreak(before);
  }

  /** As in "log in in time", "turn it on on Monday", and "what it is is clear". */
  private boolean belongsToTwoPhrases(WordCursor row, String word) {
    if (List.of("is", "was").contains(word)) {
      WordCursor earlier = row.previous();
      for (int i = 0; i < LONGEST_CLEFT; i++, earlier = earlier.previous()) {
        if (words.has("openers of a clause", earlier.word())) {
          return true;
        }
      }
    }
    if (words.has("particles", word)
        && !word.equals("to")
        && words.has("objects", row.previous().word())) {
      return true;
    }
    String list = "verbs before " + word;
    return (words.has("conjunctions", word) && words.has("conjunctions", row.wordRightAfter()))
        || (words.names().contains(list)
            && words.entries(list).stream().anyMatch(row.previous().lower()::startsWith));
  }
}
