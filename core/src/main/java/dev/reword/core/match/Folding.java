package dev.reword.core.match;

import dev.reword.core.platform.Platform;
import dev.reword.core.rule.PhraseEquality;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;

/**
 * Irons out the ways in which one phrase can be typed: a gap becomes one space, apostrophes and
 * hyphens become plain, invisible characters go, and accents are composed. Safe to share.
 */
final class Folding {
  /** Marks, in the table, a character that does not fold to exactly one other. */
  static final char IRREGULAR = '\uFFFF';

  private static final int TWO_SPACES = ' ' << Character.SIZE | ' ';

  private final PhraseEquality equality;
  private final Platform platform;

  /** Filled on demand. Threads may race, but they all write the same value. */
  private final char[] table = new char[Character.MAX_VALUE + 1];

  Folding(PhraseEquality equality, Platform platform) {
    this.equality = equality;
    this.platform = platform;
  }

  String fold(String text) {
    return fold(text, 0, text.length(), new char[text.length()]).toString();
  }

  FoldedText fold(String text, int start, int end, char[] spare) {
    FoldedText folded = new FoldedText(end - start, spare);
    int at = start;
    while (at < end) {
      int stop = foldRegular(text, at, end, folded);
      int unit = stop > at && stop < end ? unitStart(text, stop) : stop;
      folded.advance(at, unit);
      at = unit < end ? foldUnit(text, unit, end, folded) : end;
    }
    return folded;
  }

  /** What a character folds to where no mark follows it. */
  char foldAlone(char c) {
    return table[c] != 0 ? table[c] : learn(c);
  }

  /** Folds for as long as one character gives one, and returns where that ends. */
  private int foldRegular(String text, int from, int end, FoldedText folded) {
    char[] out = folded.chars;
    int shift = folded.length - from;
    int previous = folded.endsWithSpace() ? ' ' : IRREGULAR;
    for (int at = from; at < end; at++) {
      char c = foldAlone(text.charAt(at));
      // One test for two spaces in a row, since a test for one would be mispredicted at every word.
      if (c == IRREGULAR || (previous << Character.SIZE | c) == TWO_SPACES) {
        return at;
      }
      out[at + shift] = c;
      previous = c;
    }
    return end;
  }

  /** A mark belongs with the character before it, and so does the second space of a gap. */
  private static int unitStart(String text, int irregular) {
    int c = text.codePointAt(irregular);
    boolean afterSpace = Characters.isSpace(text.charAt(irregular - 1));
    return Characters.isSpace(c) || (combines(c) && !afterSpace) ? irregular - 1 : irregular;
  }

  /** Folds the gap, invisible character or cluster at {@code start}, and returns its end. */
  private int foldUnit(String text, int start, int limit, FoldedText folded) {
    int first = text.codePointAt(start);
    int end = Math.min(start + Character.charCount(first), limit);
    String unit = "";
    if (Characters.isSpace(first)) {
      end = Text.skip(text, end, limit, Characters::isSpace);
      unit = folded.endsWithSpace() ? "" : " ";
    } else if (!Characters.isInvisible(first)) {
      end = Text.skip(text, end, limit, Folding::combines);
      unit = foldCluster(text.substring(start, end));
    }
    folded.add(unit, start, end, limit - end);
    return end;
  }

  private char learn(char c) {
    boolean partial = Characters.isInvisible(c) || combines(c) || Character.isSurrogate(c);
    String folded = partial ? "" : foldCluster(String.valueOf(c));
    table[c] = folded.length() == 1 && c != 0 ? folded.charAt(0) : IRREGULAR;
    return table[c];
  }

  private String foldCluster(String cluster) {
    String composed = compose(cluster);
    StringBuilder folded = new StringBuilder();
    for (int at = 0; at < composed.length(); ) {
      int c = composed.codePointAt(at);
      folded.appendCodePoint(foldCharacter(c));
      at += Character.charCount(c);
    }
    // Some small letters compose with a mark although their capitals do not.
    return compose(folded.toString());
  }

  private String compose(String cluster) {
    return Text.all(cluster, c -> c < 0x300) ? cluster : platform.compose(cluster);
  }

  private int foldCharacter(int c) {
    if (Characters.isSpace(c)) {
      return ' ';
    }
    return switch (c) {
      case '’' -> '\'';
      case 0x2010, 0x2011 -> '-';
      case 'ς' -> equality == PhraseEquality.ANY_CASE ? 'σ' : c;
      case 'İ' -> equality == PhraseEquality.ANY_CASE ? 'i' : c;
      default -> equality == PhraseEquality.ANY_CASE ? Character.toLowerCase(c) : c;
    };
  }

  /** Marks, and the Hangul vowels and final consonants that compose into syllables. */
  private static boolean combines(int c) {
    return Characters.isMark(c) || (c >= 0x1160 && c <= 0x11FF);
  }
}
