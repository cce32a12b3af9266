package dev.reword.core.doubt;

import dev.reword.core.document.Block;
import dev.reword.core.english.WordSets;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;

/** Tells where a capital, or the lack of one, says something that a list of terms cannot know. */
final class MeaningfulCapitals {
  private static final int LONGEST_UNIT = 3;

  private final WordSets doubtWords;
  private final WordSets words;
  private final PersonalNames people;
  private final CapitalUse use;

  MeaningfulCapitals(WordSets doubtWords, WordSets mechanicalWords, PersonalNames people) {
    this.doubtWords = doubtWords;
    this.words = mechanicalWords;
    this.people = people;
    this.use = new CapitalUse(doubtWords);
  }

  boolean areChangedBy(MatchInSentence match) {
    String old = Text.trim(match.matched());
    String written = Text.trim(match.replacement());
    String oldCapitals = Text.only(old, Characters::isCapital);
    String newCapitals = Text.only(written, Characters::isCapital);
    if (oldCapitals.equals(newCapitals)) {
      return false;
    }
    if (isUnit(match.asWord())) {
      return true;
    }
    if (oldCapitals.length() > newCapitals.length()) {
      return needsCapital(match, old, written);
    }
    return doubtWords.has("function words", old)
        || words.has("everyday words that are also names", old)
        || (people.isGivenName(old) && Capitals.isAllCapitals(written))
        || (oldCapitals.isEmpty() && needsSmallLetters(match, old, written));
  }

  /** A megabit is no megabyte. */
  private static boolean isUnit(WordCursor word) {
    String previous = word.wordRightBefore();
    return word.word().length() <= LONGEST_UNIT
        && !previous.isEmpty()
        && Text.all(previous, Characters::isDigit);
  }

  /** It opens a sentence, stands among capitals, is a label or a constant, or is part of a name. */
  private boolean needsCapital(MatchInSentence subject, String old, String written) {
    Match match = subject.match();
    Block block = match.run().block();
    WordCursor word = subject.asWord();
    boolean followsName =
        Capitals.isCapitalised(word.wordRightBefore())
            && (!use.opensSentence(word.previous()) || !isEveryday(word.previous()));
    if (Capitals.isAllCapitals(old)
        && (Capitals.isAllCapitals(word.wordRightBefore())
            || Capitals.isAllCapitals(word.wordRightAfter())
            || (followsName && !Capitals.startsWithCapital(written)))) {
      return true;
    }
    if (Capitals.startsWithCapital(written) || Capitals.isFixed(written)) {
      return use.isTitle(block, subject.sentence())
          && old.contains(" ")
          && !Capitals.isTitle(written);
    }
    if (Capitals.isAllCapitals(old) || Capitals.isFixed(old)) {
      return !words.has("names in small letters", written);
    }
    boolean isParted =
        Text.all(old, Characters::isLetter) && !Text.all(written, Characters::isLetter);
    return use.opensSentence(word)
        || use.isTitle(block, subject.sentence())
        || block.map().isSeam(match.start())
        || block.map().isSeam(match.end())
        || isParted
        || followsName
        || Capitals.isCapitalised(word.wordRightAfter());
  }

  private boolean isEveryday(WordCursor opener) {
    return doubtWords.has("function words", opener.word())
        || words.has("words before programs", opener.word());
  }

  /** It is a command, a parameter, or part of the name of a package. */
  private boolean needsSmallLetters(MatchInSentence subject, String old, String written) {
    WordCursor word = subject.asWord();
    String next = word.next().lower();
    boolean describes = doubtWords.has("free suffixes", next) || next.endsWith("ed");
    boolean isJoined =
        (word.hasHyphenBefore() && !doubtWords.has("free prefixes", word.previous().word()))
            || (word.hasHyphenAfter() && !describes);
    boolean isPackage =
        word.wordRightBefore().equals("install")
            && words.has("package managers", word.previous().wordRightBefore());
    boolean mayBeLiteral =
        Capitals.isAllCapitals(written) || words.has("programs", old) || word.previous().isEmpty();
    return isJoined || isPackage || isCommand(word) || (mayBeLiteral && isSetOff(subject.match()));
  }

  /** Writers who have no markup for code use emphasis or quotes. */
  private static boolean isSetOff(Match match) {
    Block block = match.run().block();
    int before = Text.before(block.source(), block.map().sourceStart(match.start()));
    return before == '*' || before == '_' || Characters.isOpeningQuote(before);
  }

  /** A program's name stands before an option or a subcommand, after "run", or first in a line. */
  private boolean isCommand(WordCursor word) {
    String after = word.gapAfter();
    boolean takesOption =
        after.startsWith(" -") && !Characters.isSpace(Text.before(after, after.length()));
    String next = word.wordRightAfter();
    String previous = word.wordRightBefore();
    boolean mayBeArgument = !next.isEmpty() && !doubtWords.has("function words", next);
    boolean takesArgument =
        words.has("subcommands", next)
            || (mayBeArgument && (word.next().hasHyphenAfter() || isFileName(word.next())))
            || (mayBeArgument
                && words.has("words before programs", previous)
                && !next.endsWith("s"))
            || (previous.isEmpty()
                && !doubtWords.has("function words", next)
                && !next.endsWith("s"));
    return takesOption || (words.has("programs", word.word()) && takesArgument);
  }

  private static boolean isFileName(WordCursor word) {
    return word.gapAfter().equals(".") && !word.next().isEmpty();
  }
}
