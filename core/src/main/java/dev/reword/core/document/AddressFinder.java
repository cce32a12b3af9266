package dev.reword.core.document;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds web addresses, e-mail addresses and paths in running text. */
public final class AddressFinder {
  private static final String TRAILING_PUNCTUATION = ".,;:!?)";

  /** Every address holds one of four signs, so only those need a closer look. */
  private static final boolean[] SIGNS = new boolean[0x80];

  static {
    for (char sign : new char[] {'.', '/', ':', '@'}) {
      SIGNS[sign] = true;
    }
  }

  private final String text;
  private final int runStart;

  /** An address lies between these two: it never holds markup or another address. */
  private int floor;

  private int ceiling;

  private AddressFinder(String text, int runStart) {
    this.text = text;
    this.runStart = runStart;
    this.floor = runStart;
  }

  /** The addresses in a stretch of text that has markup at the given offsets. */
  public static List<Span> in(String text, Span stretch, List<Integer> markup) {
    AddressFinder finder = new AddressFinder(text, stretch.start());
    List<Span> found = new ArrayList<>(0);
    for (int offset : markup) {
      finder.findUpTo(offset, found);
    }
    finder.findUpTo(stretch.end(), found);
    return found;
  }

  private void findUpTo(int end, List<Span> found) {
    ceiling = end;
    for (int at = nextSign(floor); at < end; at = nextSign(at + 1)) {
      Span address = text.charAt(at) == '@' ? email(at) : link(at);
      if (address != null && address.end() > at) {
        found.add(address);
        floor = address.end();
        at = floor - 1;
      }
    }
    floor = end;
  }

  private int nextSign(int from) {
    for (int at = from; at < ceiling; at++) {
      char c = text.charAt(at);
      if (c < SIGNS.length && SIGNS[c]) {
        return at;
      }
    }
    return ceiling;
  }

  private @Nullable Span email(int sign) {
    int start = back(sign, c -> Characters.isAsciiLetterOrDigit(c) || "._%+-".indexOf(c) >= 0);
    int hostEnd = Text.skip(text, sign + 1, ceiling, AddressFinder::isHostCharacter);
    int end = Text.skipBack(text, hostEnd, sign + 1, c -> c == '.' || c == '-');
    return start < sign && isDottedHost(sign + 1, end) ? new Span(start, end) : null;
  }

  private @Nullable Span link(int sign) {
    int start =
        switch (text.charAt(sign)) {
          case '.' -> wordBefore(sign, "www");
          case ':' -> text.startsWith("//", sign + 1) ? scheme(sign) : wordBefore(sign, "mailto");
          default -> hostOrPath(sign);
        };
    if (start < 0) {
      return null;
    }
    int end = Text.skip(text, sign, ceiling, c -> !endsAddress(c));
    return new Span(start, Text.skipBack(text, end, sign, AddressFinder::isTrailingPunctuation));
  }

  private int wordBefore(int sign, String word) {
    int start = sign - word.length();
    boolean there =
        start >= floor
            && text.regionMatches(/* ignoreCase= */ true, start, word, 0, word.length())
            && (start == floor || !Characters.isWord(text.codePointBefore(start)));
    return there ? start : -1;
  }

  private int scheme(int colon) {
    int start = back(colon, c -> Characters.isAsciiLetterOrDigit(c) || c == '+' || c == '-');
    int firstLetter = Text.skip(text, start, colon, c -> !Characters.isAsciiLetter(c));
    return firstLetter < colon ? firstLetter : -1;
  }

  private int hostOrPath(int slash) {
    int port = back(slash, Characters::isAsciiDigit);
    int hostEnd = port < slash && port > floor && text.charAt(port - 1) == ':' ? port - 1 : slash;
    int hostStart = back(hostEnd, AddressFinder::isHostCharacter);
    int ellipsis = text.substring(hostStart, hostEnd).lastIndexOf("..");
    hostStart += ellipsis < 0 ? 0 : ellipsis + 2;
    return isDottedHost(hostStart, hostEnd) ? hostStart : path(slash);
  }

  private int path(int slash) {
    int start = back(slash, c -> c == '.' || c == '~');
    boolean opens =
        start == runStart
            || Characters.isSpace(text.charAt(start - 1))
            || text.charAt(start - 1) == '(';
    if (!opens || !List.of("", ".", "..", "~").contains(text.substring(start, slash))) {
      return -1;
    }
    int name = Text.skip(text, slash + 1, ceiling, c -> c == '.' || (c == '/' && start < slash));
    return name < ceiling && Characters.isLetter(text.codePointAt(name)) ? start : -1;
  }

  private boolean isDottedHost(int start, int end) {
    int lastLabel = Text.skipBack(text, end, start, Characters::isLetter);
    return end - lastLabel >= 2 && lastLabel - start >= 2 && text.charAt(lastLabel - 1) == '.';
  }

  private int back(int from, IntPredicate skipped) {
    return Text.skipBack(text, from, floor, skipped);
  }

  private static boolean isHostCharacter(int c) {
    return c == '.' || c == '-' || (c != '_' && Characters.isWord(c));
  }

  private static boolean isTrailingPunctuation(int c) {
    return TRAILING_PUNCTUATION.indexOf(c) >= 0;
  }

  private static boolean endsAddress(int c) {
    return Characters.isSpace(c)
        || "<>\"”—".indexOf(c) >= 0
        || c == Characters.OBJECT
        || (c >= 0x3000 && c <= 0x303F)
        || (c >= 0xFF00 && c <= 0xFFEF);
  }
}
