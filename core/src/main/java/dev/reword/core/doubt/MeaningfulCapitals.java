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

  /** It opens a sentence, stands in a title, is a label or a constant, or is part of a name. */
  private boolean needsCapital(MatchInSentence subject, String old, String written) {
    Match match = subject.match();
    Block block = match.run().block();
    WordCursor word = subject.asWord();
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

  /** It is an everyday word, a command, or part of a path or of the name of a package. */
  private boolean needsSmallLetters(MatchInSentence match, String old) {
    WordCursor word = match.asWord();
    String after = word.gapAfter();
    boolean isJoined =
        (word.hasHyphenBefore() && !doubtWords.has("free prefixes", word.previous().word()))
            || (word.hasHyphenAfter() && !doubtWords.has("free suffixes", word.next().word()))
            || Text.any(word.gapBefore(), c -> c == '/' || c == '_')
            || (Text.any(after, c -> "/@_".indexOf(c) >= 0)
                && !Characters.isSpace(Text.at(after, 0)))
            || (after.equals(":") && !word.next().isEmpty());
    boolean isCommand =
        (after.startsWith(" -") && !Characters.isSpace(Text.before(after, after.length())))
            || (words.has("programs", old) && words.has("subcommands", word.wordRightAfter()));
    return isJoined
        || isCommand
        || doubtWords.has("function words", old)
        || words.has("everyday words that are also names", old);
  }
}
