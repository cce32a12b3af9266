package dev.reword.git;

import dev.reword.core.text.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The pattern of one name in a path, with the wildcards of git. Immutable. */
final class NamePattern {
  /** Two or more stars and nothing else: any number of names. */
  static final NamePattern ANY_DEPTH = new NamePattern(List.of(), false);

  private static final IntPredicate STAR = Character::isValidCodePoint;
  private static final Map<String, String> CLASSES =
      Map.ofEntries(
          Map.entry("alnum", "09AZaz"),
          Map.entry("alpha", "AZaz"),
          Map.entry("blank", "  \t\t"),
          Map.entry("cntrl", "\0\037\177\177"),
          Map.entry("digit", "09"),
          Map.entry("graph", "!~"),
          Map.entry("lower", "az"),
          Map.entry("print", " ~"),
          Map.entry("punct", "!/:@[`{~"),
          Map.entry("space", "  \t\n\r\r"),
          Map.entry("upper", "AZ"),
          Map.entry("xdigit", "09AFaf"));

  static final NamePattern ANY_NAME = new NamePattern(List.of(STAR), false);

  private final List<IntPredicate> atoms;
  private final boolean isLiteral;

  private NamePattern(List<IntPredicate> atoms, boolean isLiteral) {
    this.atoms = atoms;
    this.isLiteral = isLiteral;
  }

  /** Whether it has no wildcard. */
  boolean isLiteral() {
    return isLiteral;
  }

  boolean fits(String name, boolean ignoresCase) {
    int[] characters = name.codePoints().toArray();
    return fitsWithWildcards(
        atoms,
        characters.length,
        STAR,
        (atom, index) ->
            atom.test(characters[index])
                || (ignoresCase && atom.test(otherCase(characters[index]))));
  }

  private static int otherCase(int c) {
    return Characters.isAsciiLetter(c) ? c ^ ('a' - 'A') : c;
  }

  /** Goes back only to the last wildcard, so that no pattern takes exponential time. */
  static <T> boolean fitsWithWildcards(
      List<T> pattern, int length, T wildcard, BiPredicate<T, Integer> fitsAt) {
    int next = 0;
    int at = 0;
    int afterWildcard = -1;
    int retryAt = 0;
    while (at < length) {
      if (next < pattern.size() && pattern.get(next).equals(wildcard)) {
        afterWildcard = ++next;
        retryAt = at;
      } else if (next < pattern.size() && fitsAt.test(pattern.get(next), at)) {
        next++;
        at++;
      } else if (afterWildcard >= 0) {
        next = afterWildcard;
        at = ++retryAt;
      } else {
        return false;
      }
    }
    return pattern.subList(next, pattern.size()).stream().allMatch(wildcard::equals);
  }

  /** Cuts the pattern of a path into those of its names. For one thread. */
  static final class PathReader {
    private final int[] pattern;
    private final boolean isLenient;
    private int at;

    /** If it is lenient, a bracket that is never closed is a character. To git, it fits nothing. */
    PathReader(String pattern, boolean isLenient) {
      this.pattern = pattern.codePoints().toArray();
      this.isLenient = isLenient;
    }

    List<NamePattern> read() {
      List<NamePattern> names = new ArrayList<>();
      for (at = 0; at <= pattern.length; at++) {
        names.add(name());
      }
      return names;
    }

    private NamePattern name() {
      List<IntPredicate> atoms = new ArrayList<>();
      boolean isLiteral = true;
      while (at < pattern.length && pattern[at] != '/') {
        if (pattern[at] == '\\' && peek(1) == '/') {
          at++;
        } else {
          isLiteral &= "*?[".indexOf(pattern[at]) < 0;
          atoms.add(atom());
        }
      }
      return atoms.size() > 1 && atoms.stream().allMatch(STAR::equals)
          ? ANY_DEPTH
          : new NamePattern(atoms, isLiteral);
    }

    private IntPredicate atom() {
      int first = pattern[at++];
      if (first == '*') {
        return STAR;
      }
      if (first == '?') {
        return c -> c >= 0;
      }
      if (first == '[') {
        int inside = at;
        IntPredicate listed = bracket();
        at = listed == null ? inside : at;
        return listed != null ? listed : c -> isLenient && c == first;
      }
      int literal = first == '\\' ? next() : first;
      return c -> c == literal;
    }

    /** Null if it is not closed, or names an unknown class. */
    private @Nullable IntPredicate bracket() {
      boolean isNegated = peek(0) == '!' || peek(0) == '^';
      at += isNegated ? 1 : 0;
      // The first and the last character of each range.
      StringBuilder ranges = new StringBuilder();
      do {
        if (!addRanges(ranges)) {
          return null;
        }
      } while (peek(0) != ']');
      at++;
      int[] ends = ranges.codePoints().toArray();
      return c ->
          isNegated
              != IntStream.range(0, ends.length / 2)
                  .anyMatch(i -> ends[2 * i] <= c && c <= ends[2 * i + 1]);
    }

    private boolean addRanges(StringBuilder ranges) {
      int close = at + 2;
      while (peek(0) == '[' && peek(1) == ':' && close < pattern.length && pattern[close] != ']') {
        close++;
      }
      if (close > at + 2 && close < pattern.length && pattern[close - 1] == ':') {
        String named = CLASSES.get(new String(pattern, at + 2, close - 1 - (at + 2)));
        ranges.append(named);
        at = close + 1;
        return named != null;
      }
      int first = unescaped();
      int last = first;
      if (peek(0) == '-' && peek(1) != ']') {
        at++;
        last = unescaped();
      }
      if (first < 0 || last < 0) {
        return false;
      }
      // To git, a range that runs backwards still holds its first character.
      ranges.appendCodePoint(first).appendCodePoint(Math.max(first, last));
      return true;
    }

    private int unescaped() {
      int c = next();
      return c == '\\' ? next() : c;
    }

    private int next() {
      return at < pattern.length ? pattern[at++] : Characters.NONE;
    }

    private int peek(int ahead) {
      return at + ahead < pattern.length ? pattern[at + ahead] : Characters.NONE;
    }
  }
}
