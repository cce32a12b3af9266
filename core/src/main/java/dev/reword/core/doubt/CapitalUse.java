package dev.reword.core.doubt;

import dev.reword.core.document.Block;
import dev.reword.core.document.Zone;
import dev.reword.core.english.WordSets;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells which capitals the start of a sentence or the style of a heading explains. Safe to share.
 */
record CapitalUse(WordSets words) {
  /** A longer sentence is no title. */
  private static final int LONGEST_TITLE = 200;

  /** Whether a word opens its sentence, a quotation, an item of a list, or what follows a colon. */
  boolean opensSentence(WordCursor word) {
    WordCursor previous = word.previous();
    String gap = word.gapBefore();
    if (previous.isEmpty() || isNumberOfItem(previous)) {
      return true;
    }
    boolean opensQuotation =
        gap.contains(",") && Characters.isOpeningQuote(Text.before(gap, gap.length()));
    boolean startsLine =
        Text.any(gap, Characters::isLineBreak) && Text.any(gap, c -> "-*•#>".indexOf(c) >= 0);
    return opensQuotation
        || startsLine
        || Text.any(gap, c -> ":;!?|—".indexOf(c) >= 0)
        || gap.contains(" - ")
        || gap.contains(" – ");
  }

  /** Whether a word opens a quotation that has the capitals of a title, as a cited work does. */
  boolean opensQuotedTitle(WordCursor first) {
    String gap = first.gapBefore();
    if (!Characters.isOpeningQuote(Text.before(gap, gap.length()))) {
      return false;
    }
    for (WordCursor word = first.next(); !word.isEmpty(); word = word.next()) {
      boolean capital = Capitals.startsWithCapital(word.word());
      if (!capital && !words.has("function words", word.word())) {
        return false;
      }
      if (Text.any(word.gapAfter(), c -> "\"”".indexOf(c) >= 0)) {
        return capital;
      }
    }
    return false;
  }

  private static boolean isNumberOfItem(WordCursor word) {
    boolean numeral = Text.all(word.word(), Characters::isDigit) || word.word().length() == 1;
    boolean first =
        word.previous().isEmpty()
            || Text.any(word.gapBefore(), c -> c == '.' || Characters.isLineBreak(c));
    return numeral && first && Text.any(word.gapAfter(), c -> ".)]".indexOf(c) >= 0);
  }

  /**
   * Whether a sentence has the capitals of a title. Outside a heading, a row of capitals is as
   * often a name, so there it takes a word that no name would start with a capital.
   */
  boolean isTitle(Block block, Span sentence) {
    if (sentence.length() > LONGEST_TITLE) {
      return false;
    }
    int capitalised = 0;
    int small = 0;
    boolean unlikeName = false;
    WordCursor first = WordCursor.firstIn(block.text(), sentence);
    for (WordCursor word = first; !word.isEmpty(); word = word.next()) {
      boolean functionWord = words.has("function words", word.word());
      if (Capitals.isCapitalised(word.word())) {
        capitalised++;
        unlikeName |=
            word.hasSamePlaceAs(first)
                ? isVerbOrQuestion(word)
                : functionWord && word.word().length() > 1;
      } else if (!functionWord
          && word.word().length() > 2
          && Text.all(word.word(), Characters::isSmall)
          && !word.hasHyphenBefore()) {
        small++;
      }
    }
    boolean heading = isHeading(block, first.start());
    return capitalised >= 2
        && (heading
            ? small * 3 <= capitalised - 1
            : small == 0 && unlikeName && !endsInStop(block, sentence));
  }

  private static boolean isHeading(Block block, int offset) {
    return block.isIn(Zone.HEADING, offset)
        || block.isIn(Zone.TITLE, offset)
        || block.isIn(Zone.TABLE_HEADER, offset);
  }

  private static boolean endsInStop(Block block, Span sentence) {
    int end =
        Text.skipBack(
            block.text(),
            sentence.end(),
            sentence.start(),
            c -> Characters.isSpace(c) || Characters.isQuoteOrBracket(c));
    return ".!".indexOf(Text.before(block.text(), end)) >= 0;
  }

  private static boolean isVerbOrQuestion(WordCursor word) {
    return word.lower().endsWith("ing")
        || endsLikeVerb(word.lower())
        || List.of("how", "why", "what", "when").contains(word.lower());
  }

  static boolean endsLikeVerb(String word) {
    return word.length() > 5
        && Stream.of("ize", "ise", "yze", "yse", "ify").anyMatch(word::endsWith);
  }
}
