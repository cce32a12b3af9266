package dev.reword.core.doubt;

import dev.reword.core.document.Block;
import dev.reword.core.document.Run;
import dev.reword.core.document.Zone;
import dev.reword.core.english.Abbreviations;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.function.IntPredicate;

/** Tells where an edit of marks alone takes a stop, or changes a number, a literal or markup. */
final class MeaningfulPunctuation {
  private static final String STOPS = ".!?";
  private static final String QUOTES = "\"'‘’“”";

  private MeaningfulPunctuation() {}

  static boolean isChangedBy(MatchInSentence match) {
    return takesStop(match) || changesNumber(match.match()) || changesQuotedSigns(match.match());
  }

  /** A heading may lose the stop that ends it. */
  private static boolean takesStop(MatchInSentence subject) {
    Match match = subject.match();
    Run run = match.run();
    String text = run.text();
    for (int at = match.start(); at < match.end(); at++) {
      if (STOPS.indexOf(text.charAt(at)) < 0) {
        continue;
      }
      int next =
          Text.skip(text, at + 1, run.paragraph().end(), MeaningfulPunctuation::mayFollowStop);
      boolean endsParagraph = next == run.paragraph().end();
      boolean mayEndSentence =
          subject.sentence().end() == next
              || (Text.any(text.substring(at, next), Characters::isSpace)
                  && !Characters.isSmall(Text.at(text, next)));
      boolean endsHeading =
          endsParagraph && run.block().isIn(Zone.HEADING, at) && !isContent(text, at);
      if ((endsParagraph || mayEndSentence)
          && !endsHeading
          && !keepsStop(match, at, subject.replacement())) {
        return true;
      }
    }
    return false;
  }

  /** As in "etc.", "U.S.", an ellipsis and "The operator ?". */
  private static boolean isContent(String text, int stop) {
    String word =
        text.substring(Text.skipBack(text, stop, 0, c -> Characters.isLetter(c) || c == '.'), stop);
    return Characters.isSpace(Text.before(text, stop))
        || (text.charAt(stop) == '.'
            && (word.endsWith(".") || word.equals("etc") || Abbreviations.continuesSentence(word)));
  }

  /** Whether the new text has a stop after the same letters, and whitespace if the old one had. */
  private static boolean keepsStop(Match match, int stop, String written) {
    String after = match.run().text(stop + 1, match.end());
    int letters = Text.only(after, Characters::isLetterOrDigit).length();
    int end = written.length();
    for (int seen = 0; seen < letters && end > 0; end--) {
      seen += Characters.isLetterOrDigit(written.charAt(end - 1)) ? 1 : 0;
    }
    int start = Text.skipBack(written, end, 0, c -> !Characters.isLetterOrDigit(c));
    String gap =
        written.substring(
            start,
            Text.skip(written, start, written.length(), c -> !Characters.isLetterOrDigit(c)));
    return Text.any(gap, c -> STOPS.indexOf(c) >= 0)
        && (!Text.any(after, Characters::isSpace) || Text.any(gap, Characters::isSpace));
  }

  /** The match is a piece of a date or an id, such as "2024-01-15" or "k8s", or is a decade. */
  private static boolean changesNumber(Match match) {
    String old = match.matched();
    if (!Text.any(old, Characters::isDigit) || old.equalsIgnoreCase(match.chosen().text())) {
      return false;
    }
    Run run = match.run();
    IntPredicate continues = c -> c == '-' || Characters.isLetterOrDigit(c);
    return (Characters.isDigit(Text.at(old, 0)) && continues.test(run.before(match.start())))
        || (Characters.isDigit(Text.before(old, old.length()))
            && continues.test(run.at(match.end())))
        || old.endsWith("0s");
  }

  /**
   * Signs in quotes are a literal. A new kind of quote may become markup next to code, and within
   * the brackets of a link.
   */
  private static boolean changesQuotedSigns(Match match) {
    String old = match.matched();
    String written = match.chosen().text();
    String oldQuotes = Text.only(old, c -> QUOTES.indexOf(c) >= 0);
    if (oldQuotes.length() > 1 && !Text.any(old, Characters::isLetterOrDigit)) {
      return true;
    }
    Block block = match.run().block();
    boolean touchesMarkup =
        Text.before(block.text(), match.start()) == Characters.OBJECT
            || Text.at(block.text(), match.end()) == Characters.OBJECT
            || block.isInLink(match.start());
    return touchesMarkup && !oldQuotes.equals(Text.only(written, c -> QUOTES.indexOf(c) >= 0));
  }

  private static boolean mayFollowStop(int c) {
    return Characters.isSpace(c) || Characters.isQuoteOrBracket(c);
  }
}
