package dev.reword.core.doubt;

import dev.reword.core.document.Run;
import dev.reword.core.document.Zone;
import dev.reword.core.english.Abbreviations;
import dev.reword.core.english.WordSets;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.DoubtPolicy;
import dev.reword.core.rule.Rule;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Characters;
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
  private final MeaningfulSpaces spaces;

  WordingDoubt(Platform platform, WordSets doubtWords) {
    words = new WordSets(platform, "mechanical-edits.txt");
    capitals = new MeaningfulCapitals(doubtWords, words);
    spaces = new MeaningfulSpaces(doubtWords, words);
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
    return takesStop(match)
        || liesInIdentifier(match)
        || capitals.areChangedBy(match)
        || spaces.areChangedBy(match);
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
            || MeaningfulSpaces.crossesMarkup(match.match());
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
          && !(endsParagraph && run.block().isIn(Zone.HEADING, at) && !belongsToWord(text, at))
          && !keepsStop(match, at, subject.replacement())) {
        return true;
      }
    }
    return false;
  }

  /** As in "etc.", "U.S." and an ellipsis. */
  private static boolean belongsToWord(String text, int stop) {
    String word =
        text.substring(Text.skipBack(text, stop, 0, c -> Characters.isLetter(c) || c == '.'), stop);
    return text.charAt(stop) == '.'
        && (word.endsWith(".") || word.equals("etc") || Abbreviations.continuesSentence(word));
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

  /** As in "docs/howto", "url.base" and "-codepoint". */
  private static boolean liesInIdentifier(MatchInSentence match) {
    String old = match.matched();
    if (!Characters.isLetterOrDigit(Text.at(old, 0))
        || !Characters.isLetterOrDigit(Text.before(old, old.length()))) {
      return false;
    }
    Run run = match.match().run();
    int start = match.match().start();
    int end = match.match().end();
    int before = Text.before(run.text(), start);
    int after = Text.at(run.text(), end);
    int further = Text.at(run.text(), end + 1);
    boolean isOption =
        before == '-'
            && !Characters.isLetterOrDigit(
                Text.before(run.text(), Text.skipBack(run.text(), start, 0, c -> c == '-')));
    boolean goesOn = further != Characters.NONE && !mayFollowStop(further) && further != ',';
    return isOption
        || "/_<".indexOf(before) >= 0
        || "/_@".indexOf(after) >= 0
        || (".:".indexOf(after) >= 0 && goesOn && further != after);
  }
}
