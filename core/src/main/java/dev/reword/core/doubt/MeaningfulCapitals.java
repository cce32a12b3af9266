package dev.reword.core.doubt;

import dev.reword.core.document.Block;
import dev.reword.core.english.WordSets;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;

/** Tells where a capital, or the lack of one, says something that a list of terms cannot know. */
final class MeaningfulCapitals {
  private final WordSets doubtWords;
  private final WordSets words;
  private final CapitalUse use;

  MeaningfulCapitals(WordSets doubtWords, WordSets mechanicalWords) {
    this.doubtWords = doubtWords;
    this.words = mechanicalWords;
    this.use = new CapitalUse(doubtWords);
  }

  boolean opensSentence(WordCursor word) {
    return use.opensSentence(word);
  }

  boolean areChangedBy(MatchInSentence match) {
    String old = Text.trim(match.matched());
    String written = Text.trim(match.replacement());
    int capitalsBefore = Text.only(old, Characters::isCapital).length();
    int capitalsAfter = Text.only(written, Characters::isCapital).length();
    if (capitalsBefore > capitalsAfter) {
      return needsCapital(match, old, written);
    }
    return capitalsBefore == 0 && capitalsAfter > 0 && needsSmallLetters(match, old);
  }

  /** It opens a sentence, stands among capitals, is a label or a constant, or is part of a name. */
  private boolean needsCapital(MatchInSentence subject, String old, String written) {
    Match match = subject.match();
    Block block = match.run().block();
    WordCursor word = subject.asWord();
    if (Capitals.isAllCapitals(old)
        && (Capitals.isAllCapitals(word.wordRightBefore())
            || Capitals.isAllCapitals(word.wordRightAfter()))) {
      return true;
    }
    if (Capitals.startsWithCapital(written) || Capitals.isFixed(written)) {
      return use.isTitle(block, subject.sentence())
          && old.contains(" ")
          && !Capitals.isTitle(written);
    }
    boolean hasOwnMarkup = block.map().isSeam(match.start()) || block.map().isSeam(match.end());
    return Capitals.isAllCapitals(old)
        ? !words.has("names in small letters", written)
        : use.opensSentence(word)
            || use.isTitle(block, subject.sentence())
            || hasOwnMarkup
            || Capitals.isCapitalised(word.wordRightAfter())
            || (Capitals.isCapitalised(word.wordRightBefore())
                && !use.opensSentence(word.previous()));
  }

  /** It is an everyday word, a command, a parameter, or part of the name of a package. */
  private boolean needsSmallLetters(MatchInSentence subject, String old) {
    Match match = subject.match();
    Block block = match.run().block();
    WordCursor word = subject.asWord();
    boolean isJoined =
        (word.hasHyphenBefore() && !doubtWords.has("free prefixes", word.previous().word()))
            || (word.hasHyphenAfter() && !doubtWords.has("free suffixes", word.next().word()));
    boolean opensMarkup =
        !block.isInLink(match.start())
            && (block.map().isSeam(match.start())
                || Characters.isOpeningQuote(Text.before(block.text(), match.start())));
    return isJoined
        || opensMarkup
        || isCommand(word)
        || doubtWords.has("function words", old)
        || words.has("everyday words that are also names", old);
  }

  /** A program's name stands before an option, a subcommand, or in a line of its own. */
  private boolean isCommand(WordCursor word) {
    String after = word.gapAfter();
    boolean takesOption =
        after.startsWith(" -") && !Characters.isSpace(Text.before(after, after.length()));
    String next = word.wordRightAfter();
    boolean mayTakeSubcommand =
        words.has("subcommands", next)
            || (!next.isEmpty() && word.next().hasHyphenAfter())
            || (word.wordRightBefore().isEmpty() && !doubtWords.has("function words", next));
    return takesOption || (words.has("programs", word.word()) && mayTakeSubcommand);
  }
}
