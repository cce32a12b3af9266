package dev.reword.core.shape;

import dev.reword.core.document.Run;
import dev.reword.core.document.Zone;
import dev.reword.core.english.Abbreviations;
import dev.reword.core.language.CommonWords;
import dev.reword.core.platform.Platform;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.Set;

/** Tells whether the period of an abbreviation also ends its sentence. It takes no tagger. */
final class AbbreviationStops {
  /** How far the opening bracket of a sentence in brackets is looked for. */
  private static final int LONGEST_SENTENCE = 1_000;

  private static final Set<String> LEADING_IN =
      Text.wordSet("e.g eg i.e ie cf viz vs v approx ca incl esp a.k.a aka");
  private static final Set<String> TITLES =
      Text.wordSet("Mr Mrs Ms Mx Dr Prof Rev Hon Gen Gov Sen Rep Capt Col Lt Sgt Fr St Mt");
  private static final Set<String> TRAILING = Text.wordSet("inc ltd corp co jr sr a.m p.m al");
  private static final Set<String> STREETS = Text.wordSet("Dr St");
  private static final Set<String> OBJECTS =
      Text.wordSet("a an the my your his her our their it them me us him");

  /** Function words that are also names of people. */
  private static final Set<String> SURNAMES =
      Text.wordSet("a i an can do down he her may more no so who will");

  /** Words that go on from an abbreviation as part of a name or a time. */
  private static final Set<String> IN_NAMES =
      Text.wordSet(
          """
          agent air army bank board code congress council court department director embassy english
          government house library mail march market may navy office open park party president senate
          state street team chairman chief founder monday tuesday wednesday thursday friday saturday
          sunday central eastern pacific
          """);

  private final Platform platform;

  AbbreviationStops(Platform platform) {
    this.platform = platform;
  }

  /** Whether the period at {@code stop}, which follows a letter, ends a sentence. */
  boolean endsSentence(Run run, int stop) {
    String text = run.text();
    int limit = run.paragraph().end();
    int closed = Text.skip(text, stop + 1, limit, c -> "\"'”’»)]".indexOf(c) >= 0);
    int next = Text.skip(text, closed, limit, Characters::isSpace);
    if (Text.any(run.text(stop, closed), c -> c == ')' || c == ']')
        && !isBracketedSentence(run, stop)) {
      return false;
    }
    if (next == limit || next == closed) {
      return next == limit;
    }
    // Code, and the address that ends a run, show no capital of their own.
    int wordStart = Text.skip(text, next, limit, Characters::isQuoteOrBracket);
    return wordStart < limit
        && Characters.isCapital(text.codePointAt(wordStart))
        && opensSentence(run, new Span(abbreviationStart(run, stop), stop), wordStart);
  }

  /** Whether the period after the last word of a match is there only because that is short. */
  boolean onlyAbbreviates(Run run, Span match) {
    int start = abbreviationStart(run, match.end());
    String word = run.text(start, match.end());
    int next = run.skip(match.end() + 1, Characters::isSpace);
    boolean known =
        TITLES.contains(word)
            || LEADING_IN.contains(Text.lower(word))
            || word.equals("etc")
            || (word.indexOf('.') > 0 && Abbreviations.continuesSentence(word));
    boolean goesOn = Characters.isSmall(run.at(next)) || ",;:".indexOf(run.at(next)) >= 0;
    boolean listed = Capitals.startsWithCapital(word) && Abbreviations.isListed(word);
    return start >= match.start()
        && (known || (listed && goesOn))
        && !endsSentence(run, match.end());
  }

  private boolean opensSentence(Run run, Span abbreviation, int wordStart) {
    String shortened = abbreviation.of(run.text());
    String word = wordAt(run, wordStart);
    String lower = Text.lower(word);
    if (LEADING_IN.contains(Text.lower(shortened)) || shortened.equalsIgnoreCase("etc")) {
      return shortened.equalsIgnoreCase("etc");
    }
    int afterWord =
        Text.skip(
            run.text(), wordStart + word.length(), run.paragraph().end(), Characters::isSpace);
    String second = wordAt(run, afterWord);
    boolean inTitle =
        run.block().isIn(Zone.HEADING, wordStart) && !Characters.isSmall(Text.at(second, 0));
    boolean initial = word.length() == 1 && Text.at(run.text(), wordStart + 1) == '.';
    if (Capitals.isFixed(word) || inTitle || initial || IN_NAMES.contains(lower)) {
      return false;
    }
    CommonWords common = CommonWords.of(platform);
    String previous = wordBefore(run, abbreviation.start());
    boolean determined = ClauseWords.isDeterminer(Text.lower(previous));
    if (isTitle(run, abbreviation, previous)) {
      return common.isFunctionWord(lower) && (determined || !SURNAMES.contains(lower));
    }
    if (common.isFunctionWord(lower)) {
      return true;
    }
    // "The U.S. Open" has not said anything yet that could end.
    int phraseStart =
        determined
            ? run.skipBack(abbreviation.start(), Characters::isSpace) - previous.length()
            : abbreviation.start();
    if (run.startsSentence(phraseStart) || shortened.length() == 1) {
      return false;
    }
    boolean adverb = lower.endsWith("ly") && Text.at(run.text(), afterWord) == ',';
    boolean endsPhrase = TRAILING.contains(Text.lower(shortened)) && !second.equals("time");
    boolean ordinary =
        (endsPhrase || common.isContentWord(lower)) && Characters.isSmall(Text.at(second, 0));
    return adverb || ordinary || OBJECTS.contains(second) || hasVerbNext(second, determined);
  }

  /**
   * In "at 5 p.m. Anna was late" the capital is a name's, but a clause starts there all the same.
   */
  private static boolean hasVerbNext(String second, boolean determined) {
    return !determined && ClauseWords.isHelpingVerb(second);
  }

  /** The St. of "Main St." is a street, and may well end a sentence. */
  private static boolean isTitle(Run run, Span abbreviation, String previous) {
    String word = Capitals.capitalise(Text.lower(abbreviation.of(run.text())));
    int previousStart = run.skipBack(abbreviation.start(), Characters::isSpace) - previous.length();
    boolean afterName = Capitals.startsWithCapital(previous) && !run.startsSentence(previousStart);
    return TITLES.contains(word)
        && !Characters.isDigit(Text.at(previous, 0))
        && !(STREETS.contains(word) && afterName);
  }

  private static boolean isBracketedSentence(Run run, int stop) {
    int limit = Math.max(run.paragraph().start(), stop - LONGEST_SENTENCE);
    int inside = Text.skipBack(run.text(), stop, limit, c -> c != '(' && c != '[');
    return inside > limit && run.startsSentence(inside);
  }

  private static int abbreviationStart(Run run, int stop) {
    return run.skipBack(stop, c -> Characters.isLetter(c) || c == '.');
  }

  private static String wordAt(Run run, int start) {
    return run.text(start, Text.skip(run.text(), start, run.paragraph().end(), Characters::isWord));
  }

  private static String wordBefore(Run run, int offset) {
    int end = run.skipBack(offset, Characters::isSpace);
    return run.text(run.skipBack(end, Characters::isWord), end);
  }
}
