package dev.reword.core.doubt;

import dev.reword.core.english.WordSets;
import dev.reword.core.rule.Doubt;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.List;
import java.util.stream.Stream;

/** The word is spoken of, not used: "the word chairman", "Use allowlist instead of whitelist". */
record MentionDoubt(WordSets words) implements DoubtCheck {
  /** How many characters on either side are searched for the replacement. */
  private static final int REACH = 70;

  private static final int MOST_LINKS = 5;

  @Override
  public Doubt doubt() {
    return Doubt.MENTION;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    WordCursor word = match.asWord();
    return Text.any(match.matched(), Characters::isLetter)
        && (isQuotedAlone(word)
            || isIntroducedAsWord(word)
            || isStatedPronoun(word)
            || isSetAgainstReplacement(match));
  }

  private static boolean isQuotedAlone(WordCursor word) {
    String before = word.gapBefore();
    String after = word.gapAfter();
    int closing = Text.skip(after, 0, after.length(), c -> ",.;:!?".indexOf(c) >= 0);
    boolean opens =
        Characters.isOpeningQuote(Text.before(before, before.length()))
            && (before.length() > 1 || word.previous().isEmpty());
    // The apostrophe of "he's" closes nothing.
    boolean closes =
        "\"'”’»“".indexOf(Text.at(after, closing)) >= 0
            && (after.length() > 1 || word.next().isEmpty());
    return opens && closes;
  }

  private boolean isIntroducedAsWord(WordCursor word) {
    if (Text.any(
        word.gapBefore(),
        c ->
            !Characters.isSpace(c)
                && !Characters.isOpeningQuote(c)
                && c != ':'
                && c != '*'
                && c != '_')) {
      return false;
    }
    WordCursor previous = word.previous();
    if (previous.lower().equals("like")
        || (previous.lower().equals("as") && previous.previous().lower().equals("such"))) {
      WordCursor kind =
          previous.lower().equals("like") ? previous.previous() : previous.previous().previous();
      return words.has("kinds of word", kind.word());
    }
    // "The words he spoke" has a clause after the noun, where "the pronoun he" has a word.
    boolean startsClause =
        words.has("function words", word.word())
            && !previous.lower().startsWith("pronoun")
            && !endsPhrase(word);
    boolean determined =
        List.of("the", "a").contains(previous.previous().lower())
            || previous.lower().startsWith("pronoun");
    return words.has("kinds of word", previous.word()) && determined && !startsClause;
  }

  private boolean endsPhrase(WordCursor word) {
    String next = word.wordRightAfter();
    return next.isEmpty() || List.of("and", "or", "in", "for", "instead", "when").contains(next);
  }

  /**
   * As in "Sam (he/him)" and "she/her pronouns"; "he/she" and "his/her" are used, and not stated.
   */
  private static boolean isStatedPronoun(WordCursor word) {
    WordCursor first = word;
    for (int i = 0; i < 2 && first.gapBefore().equals("/"); i++) {
      first = first.previous();
    }
    String pair = first.gapAfter().equals("/") ? first.lower() + "/" + first.next().lower() : "";
    return List.of(
            "he/him", "he/his", "she/her", "she/hers", "he/they", "she/they", "they/he", "they/she")
        .contains(pair);
  }

  private boolean isSetAgainstReplacement(MatchInSentence match) {
    String replacement = Text.lower(match.replacement());
    WordCursor word = match.asWord();
    if (replacement.isEmpty() || replacement.equals(Text.lower(match.matched()))) {
      return false;
    }
    Span near =
        new Span(
            Math.max(word.limits().start(), word.start() - REACH),
            Math.min(word.limits().end(), word.end() + REACH));
    for (int at = near.start(); at + replacement.length() <= near.end(); at++) {
      Span other = new Span(at, at + replacement.length());
      boolean apart = other.end() <= word.start() || other.start() >= word.end();
      if (apart && Text.hasWordAt(match.text(), at, replacement)) {
        Span between =
            new Span(Math.min(other.end(), word.end()), Math.max(other.start(), word.start()));
        if (isContrast(match.text(), between)
            || (!words.has("function words", replacement) && isAboutWords(match.text(), near))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isContrast(String text, Span between) {
    String gap = between.of(text);
    boolean contrast =
        Stream.of("→", "->", "=>", "⇒", "(").anyMatch(gap::contains) || gap.contains("in place of");
    int count = 0;
    for (WordCursor word = WordCursor.firstIn(text, between); !word.isEmpty(); word = word.next()) {
      contrast |= words.has("contrasts", word.word());
      if (++count > MOST_LINKS
          || !(words.has("contrasts", word.word())
              || words.has("links of a contrast", word.word()))) {
        return false;
      }
    }
    return contrast;
  }

  private boolean isAboutWords(String text, Span stretch) {
    for (WordCursor word = WordCursor.firstIn(text, stretch); !word.isEmpty(); word = word.next()) {
      if (words.has("words about words", word.word())) {
        return true;
      }
    }
    return false;
  }
}
