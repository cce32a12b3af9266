package dev.reword.core.doubt;

import dev.reword.core.document.Run;
import dev.reword.core.document.Zone;
import dev.reword.core.english.WordSets;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.DoubtPolicy;
import dev.reword.core.rule.Rule;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.List;

/**
 * The rule was written as advice to a person, and its edit is not mechanical. One that is changes
 * only capitals, hyphens, spaces or punctuation, or drops a doubled word, and leaves the meaning.
 */
final class WordingDoubt implements DoubtCheck {
  private static final String STOPS = ".!?";

  private final WordSets words;
  private final MeaningfulCapitals capitals;

  WordingDoubt(Platform platform, WordSets doubtWords) {
    words = new WordSets(platform, "mechanical-edits.txt");
    capitals = new MeaningfulCapitals(doubtWords, words);
  }

  @Override
  public Doubt doubt() {
    return Doubt.WORDING;
  }

  @Override
  public boolean isFor(Rule rule) {
    return rule.doubtPolicy().trust() != DoubtPolicy.Trust.ALL_EDITS;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    if (match.match().rule().doubtPolicy().trust() == DoubtPolicy.Trust.NO_EDITS) {
      return true;
    }
    String old = match.match().matched();
    String written = match.replacement();
    if (!MechanicalChange.isMechanical(old, written)) {
      return !dropsDoubledWord(match);
    }
    return takesStop(match) || capitals.areChangedBy(match) || joinsOrPartsOtherWords(match);
  }

  private boolean dropsDoubledWord(MatchInSentence match) {
    List<String> pair = Text.split(match.matched(), ' ');
    if (pair.size() != 2
        || !pair.get(0).equals(match.replacement())
        || !pair.get(0).equalsIgnoreCase(pair.get(1))) {
      return false;
    }
    String word = pair.get(1);
    WordCursor both = match.asWord();
    // A capital or markup of its own makes one of the two a name: "the Go go", "a *set* set".
    boolean differ =
        Text.any(word, Characters::isCapital)
            || (!word.equals(pair.get(0)) && !capitals.opensSentence(both))
            || crossesMarkup(match.match());
    return !differ
        && !both.hasHyphenBefore()
        && !both.hasHyphenAfter()
        && (word.length() > 1 || word.equals("a"))
        && !words.has("doubled words", word)
        && !endsItsOwnPhrase(both, word);
  }

  /** As in "log in in time", and "what it is is clear". */
  private boolean endsItsOwnPhrase(WordCursor both, String word) {
    if (List.of("is", "was").contains(word)) {
      WordCursor earlier = both.previous();
      for (int i = 0; i < 3; i++, earlier = earlier.previous()) {
        if (words.has("openers of a clause", earlier.word())) {
          return true;
        }
      }
    }
    String list = "verbs before " + word;
    return words.names().contains(list)
        && words.entries(list).stream().anyMatch(both.previous().lower()::startsWith);
  }

  /** A heading may lose the stop that ends it. */
  private static boolean takesStop(MatchInSentence subject) {
    Match match = subject.match();
    Run run = match.run();
    String text = run.text();
    for (int at = match.start(); at < match.end(); at++) {
      int next = Text.skip(text, at + 1, run.paragraph().end(), WordingDoubt::mayFollowStop);
      boolean endsParagraph = next == run.paragraph().end();
      boolean mayEndSentence =
          endsParagraph
              || (Text.any(text.substring(at, next), Characters::isSpace)
                  && !Characters.isSmall(Text.at(text, next)))
              || subject.sentence().end() == next;
      if (STOPS.indexOf(text.charAt(at)) >= 0
          && mayEndSentence
          && !(endsParagraph && run.block().isIn(Zone.HEADING, at))
          && !keepsStop(match, at, subject.replacement())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the new text has a stop after the same letters, with whitespace after it if need be.
   */
  private static boolean keepsStop(Match match, int stop, String written) {
    String after = match.run().text(stop + 1, match.end());
    int letters = Text.only(after, Characters::isLetterOrDigit).length();
    int end = written.length();
    for (int seen = 0; seen < letters && end > 0; end--) {
      seen += Characters.isLetterOrDigit(written.charAt(end - 1)) ? 1 : 0;
    }
    String gap =
        written.substring(Text.skipBack(written, end, 0, c -> !Characters.isLetterOrDigit(c)), end);
    return Text.any(gap, c -> STOPS.indexOf(c) >= 0)
        && (!Text.any(after, Characters::isSpace) || Text.any(gap, Characters::isSpace));
  }

  private static boolean mayFollowStop(int c) {
    return Characters.isSpace(c) || Characters.isQuoteOrBracket(c);
  }

  /** "Set up" is a verb and "setup" a noun, and to "re-sign" is not to "resign". */
  private boolean joinsOrPartsOtherWords(MatchInSentence match) {
    String old = Text.lower(Text.trim(match.matched()));
    String written = Text.lower(Text.trim(match.replacement()));
    List<Span> oldWords = Text.stretches(old, Characters::isLetterOrDigit);
    List<Span> newWords = Text.stretches(written, Characters::isLetterOrDigit);
    boolean joinsOrParts = oldWords.size() != newWords.size();
    if (joinsOrParts && (crossesMarkup(match.match()) || isTwoWords(old) || isTwoWords(written))) {
      return true;
    }
    if (old.contains(" ") == written.contains(" ") || oldWords.isEmpty()) {
      return false;
    }
    String spaced = old.contains(" ") ? old : written;
    String last = spaced.substring(spaced.lastIndexOf(' ') + 1);
    boolean isNoun = words.has("determiners", match.asWord().wordRightBefore());
    boolean makesNoun = old.contains(" ") && isNoun;
    return (words.has("particles", last) && !makesNoun)
        || (spaced.equals("can not") && match.asWord().wordRightAfter().equals("only"));
  }

  private boolean isTwoWords(String spelling) {
    return words.has("other words when joined", spelling);
  }

  private static boolean crossesMarkup(Match match) {
    return !match.run().block().map().seams(match.start(), match.end()).isEmpty();
  }
}
