package dev.reword.core.match;

import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Equality;
import dev.reword.core.text.Characters;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;

/**
 * Irons out the ways in which one phrase can be typed: a gap becomes one space, apostrophes and
 * hyphens become plain, invisible characters go, and accents are composed. Safe to share.
 */
final class Folding {
  /** Marks, in the table, a character that does not fold to exactly one other. */
  private static final char IRREGULAR = '\uFFFF';

  private final Equality equality;
  private final Platform platform;

  /** Filled on demand. Threads may race, but they all write the same value. */
  private final char[] table = new char[Character.MAX_VALUE + 1];

  Folding(Equality equality, Platform platform) {
    this.equality = equality;
    this.platform = platform;
  }

  String fold(String text) {
    return fold(text, 0, text.length()).text();
  }

  FoldedText fold(String text, int start, int end) {
    char[] chars = new char[end - start];
    text.getChars(start, end, chars, 0);
    OffsetMap map = new OffsetMap();
    StringBuilder folded = new StringBuilder(0);
    int done = 0;
    while (true) {
      boolean afterGap = folded.length() > 0 && folded.charAt(folded.length() - 1) == ' ';
      int stop = foldRegular(chars, done, afterGap);
      if (done == 0 && stop == chars.length) {
        map.add(stop, start, end);
        return new FoldedText(new String(chars), map);
      }
      int unit = stop > done && stop < chars.length ? unitStart(text, start + stop) - start : stop;
      folded.ensureCapacity(chars.length);
      folded.append(new String(chars, done, unit - done));
      map.add(unit - done, start + done, start + unit);
      if (unit == chars.length) {
        return new FoldedText(folded.toString(), map);
      }
      done = foldUnit(text, new Span(start + unit, end), folded, map) - start;
    }
  }

  /** Folds in place for as long as one character gives one, and returns where that ends. */
  private int foldRegular(char[] chars, int from, boolean afterGap) {
    char previous = afterGap ? ' ' : IRREGULAR;
    for (int at = from; at < chars.length; at++) {
      char folded = table[chars[at]];
      if (folded == 0) {
        folded = learn(chars[at]);
      }
      boolean secondSpace = (folded | previous) == ' ' && folded == previous;
      if (folded == IRREGULAR || secondSpace) {
        return at;
      }
      chars[at] = folded;
      previous = folded;
    }
    return chars.length;
  }

  /** A mark belongs with the character before it, and so does the second space of a gap. */
  private static int unitStart(String text, int irregular) {
    int c = text.codePointAt(irregular);
    boolean afterSpace = Characters.isSpace(text.charAt(irregular - 1));
    return Characters.isSpace(c) || (combines(c) && !afterSpace) ? irregular - 1 : irregular;
  }

  /** Folds the gap, invisible character or cluster that starts {@code rest}; returns its end. */
  private int foldUnit(String text, Span rest, StringBuilder folded, OffsetMap map) {
    int first = text.codePointAt(rest.start());
    int end = Math.min(rest.start() + Character.charCount(first), rest.end());
    String unit = "";
    if (Characters.isSpace(first)) {
      end = Text.skip(text, end, rest.end(), Characters::isSpace);
      boolean afterGap = folded.length() > 0 && folded.charAt(folded.length() - 1) == ' ';
      unit = afterGap ? "" : " ";
    } else if (!Characters.isInvisible(first)) {
      end = Text.skip(text, end, rest.end(), Folding::combines);
      unit = foldCluster(text.substring(rest.start(), end));
    }
    folded.append(unit);
    map.add(unit.length(), rest.start(), end);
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
      case 'ς' -> equality == Equality.ANY_CASE ? 'σ' : c;
      case 'İ' -> equality == Equality.ANY_CASE ? 'i' : c;
      default -> equality == Equality.ANY_CASE ? Character.toLowerCase(c) : c;
    };
  }

  /** Marks, and the Hangul vowels and final consonants that compose into syllables. */
  private static boolean combines(int c) {
    return Characters.isMark(c) || (c >= 0x1160 && c <= 0x11FF);
  }
}
