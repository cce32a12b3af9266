package dev.reword.core.match;

import dev.reword.core.document.Run;
import dev.reword.core.rule.Edges;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.List;
import java.util.Set;

/** Decides whether a match stands on its own or is part of something longer. */
public final class EdgeCheck {
  private static final int ZERO_WIDTH_JOINER = 0x200D;
  private static final Set<String> CLITICS = Set.of("s", "d", "ll");

  private EdgeCheck() {}

  /** Tests a span of a text that stands alone. */
  public static boolean passes(Edges edges, String text, Span span) {
    return passes(edges, Run.ofPlain(text), span.start(), span.end());
  }

  static boolean passes(Edges edges, Run run, int start, int end) {
    if (isPlainBreak(run.before(start)) && isPlainBreak(run.at(end))) {
      return true;
    }
    return switch (edges) {
      case CHARACTER -> keepsClustersWhole(run, start, end);
      case WORD -> keepsClustersWhole(run, start, end) && standsAlone(run, start, end);
      case SUBJECT ->
          passes(Edges.WORD, run, start, end)
              || (precedesVerbEnding(run, end) && !joinsLeft(run, start));
      case UNHYPHENATED_WORD ->
          !isHyphen(run.before(start))
              && !isHyphen(run.at(end))
              && passes(Edges.WORD, run, start, end);
      case LETTERS ->
          !areBothLetters(run.before(start), run.at(start))
              && !areBothLetters(run.before(end), run.at(end));
    };
  }

  /** The commonest neighbours, none of which joins anything. */
  private static boolean isPlainBreak(int c) {
    return c == ' ' || c == '\n' || c == '\r' || c == ',' || c == ';' || c == Characters.NONE;
  }

  private static boolean precedesVerbEnding(Run run, int end) {
    return Characters.isApostrophe(run.at(end))
        && List.of("re", "ve", "m")
            .contains(Text.lower(run.text(end + 1, run.skip(end + 1, Characters::isWord))));
  }

  private static boolean isHyphen(int c) {
    return c == '-' || c == 0x2010 || c == 0x2011;
  }

  private static boolean areBothLetters(int first, int second) {
    return joins(first) && joins(second);
  }

  private static boolean joins(int c) {
    return c == '_'
        || ((Characters.isLetterOrDigit(c) || Characters.isMark(c)) && !Characters.isHanOrKana(c));
  }

  private static boolean keepsClustersWhole(Run run, int start, int end) {
    int next = run.at(run.skip(end, Characters::isInvisible));
    boolean skinTone = next >= 0x1F3FB && next <= 0x1F3FF;
    return !Characters.isMark(next)
        && !skinTone
        && next != ZERO_WIDTH_JOINER
        && run.before(start) != ZERO_WIDTH_JOINER
        && !splitsFlag(run, start)
        && !splitsFlag(run, end);
  }

  /** A flag is a pair of regional indicators, so a cut after an odd number falls inside one. */
  private static boolean splitsFlag(Run run, int offset) {
    return isRegionalIndicator(run.at(offset))
        && (offset - run.skipBack(offset, EdgeCheck::isRegionalIndicator)) % 4 != 0;
  }

  private static boolean isRegionalIndicator(int c) {
    return c >= 0x1F1E6 && c <= 0x1F1FF;
  }

  private static boolean standsAlone(Run run, int start, int end) {
    boolean joined =
        (isTested(run.at(start)) && joinsLeft(run, start))
            || (isTested(run.before(baseEnd(run, end))) && joinsRight(run, start, end));
    return !joined || Text.skip(run.text(), start, end, c -> !Characters.isWord(c)) == end;
  }

  private static boolean isTested(int ownCharacter) {
    return !Characters.isSpace(ownCharacter) && !Characters.isUnspaced(ownCharacter);
  }

  private static boolean joinsLeft(Run run, int start) {
    int end = baseEnd(run, start);
    int before = run.before(end);
    if (before == '.') {
      return run.before(baseEnd(run, end - 1)) != '.';
    }
    if (Characters.isApostrophe(before)) {
      return isSpacedLetter(run.before(baseEnd(run, end - 1)));
    }
    return Characters.isWord(before) || before == '@' || before == '#';
  }

  private static boolean joinsRight(Run run, int start, int end) {
    int next = run.skip(end, Characters::isInvisible);
    int after = run.at(next);
    if (after == '.') {
      return Characters.isWord(run.at(run.skip(next + 1, Characters::isInvisible)));
    }
    if (Characters.isApostrophe(after)) {
      int endingEnd = run.skip(next + 1, c -> Characters.isWord(c) || Characters.isMark(c));
      return isSpacedLetter(run.at(next + 1))
          && !CLITICS.contains(Text.lower(run.text(next + 1, endingEnd)));
    }
    if (after == '#' || (after == '+' && run.at(next + 1) == '+')) {
      return end - start == 1 && Characters.isLetter(run.at(start));
    }
    return Characters.isWord(after);
  }

  /** Passes back over marks and invisible characters to the one that they lean on. */
  private static int baseEnd(Run run, int offset) {
    return run.skipBack(offset, c -> Characters.isMark(c) || Characters.isInvisible(c));
  }

  private static boolean isSpacedLetter(int c) {
    return Characters.isLetter(c) && !Characters.isUnspaced(c);
  }
}
