package dev.reword.core.regex;

import dev.reword.core.platform.Platform;
import dev.reword.core.text.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Parses the parts of a pattern that stand for one character: escapes and bracketed classes. */
final class CharParser {
  static final String SYNTAX_CHARACTERS = "^$\\.*+?()[]{}|/";

  /** One member of a bracketed class: a named class, or else one character. */
  private record Member(@Nullable IntPredicate named, int character) {
    IntPredicate set() {
      return named != null ? named : c -> c == character;
    }
  }

  private final PatternCursor cursor;
  private final CapturingGroups groups;
  private final Platform platform;
  private final boolean goExtras;
  private final boolean python;
  private final boolean hasUnicodeWords;

  CharParser(
      PatternCursor cursor, CapturingGroups groups, Platform platform, Set<RegexFlag> flags) {
    this.python = flags.contains(RegexFlag.PYTHON);
    this.goExtras = python || flags.contains(RegexFlag.GO_EXTRAS);
    this.hasUnicodeWords = CharClasses.hasUnicodeWords(flags);
    this.cursor = cursor;
    this.groups = groups;
    this.platform = platform;
  }

  /** Parses an escape outside brackets. The backslash has been read. */
  RegexNode escape(CaseFolding folding) {
    IntPredicate named = namedClass(folding);
    if (named == null) {
      return new RegexNode.Literal(escapedCharacter(), folding);
    }
    return new RegexNode.OneOf(new CharSet(c -> folding.anyVariant(c, named)));
  }

  /** Parses a bracketed class. The opening bracket has been read. */
  RegexNode brackets(CaseFolding folding) {
    int start = cursor.position() - 1;
    boolean negated = cursor.take("^");
    List<IntPredicate> parts = new ArrayList<>();
    while ((python && parts.isEmpty()) || !cursor.take("]")) {
      Member first = member(start, folding);
      if (!cursor.sees("-]") && cursor.take("-")) {
        parts.add(range(first, member(start, folding)));
      } else {
        parts.add(first.set());
      }
    }
    IntPredicate listed = CharSet.union(parts);
    return new RegexNode.OneOf(new CharSet(c -> folding.anyVariant(c, listed) != negated));
  }

  private IntPredicate range(Member first, Member last) {
    if (first.named != null || last.named != null) {
      if (!goExtras) {
        refuseWithUnicode("a range cannot start or end with a class");
      }
      return first.set().or(last.set()).or(c -> c == '-');
    }
    if (first.character > last.character) {
      throw new RegexSyntaxException("range out of order", cursor.position() - 1);
    }
    return c -> c >= first.character && c <= last.character;
  }

  private Member member(int classStart, CaseFolding folding) {
    if (cursor.atEnd()) {
      throw new RegexSyntaxException("unclosed \"[\"", classStart);
    }
    if (goExtras && !python && cursor.take("[:")) {
      return new Member(posixClass(), Characters.NONE);
    }
    if (!cursor.take("\\")) {
      return new Member(null, cursor.next());
    }
    IntPredicate named = namedClass(folding);
    return new Member(named, named == null ? escapedCharacterInClass() : Characters.NONE);
  }

  private @Nullable IntPredicate namedClass(CaseFolding folding) {
    int letter = cursor.peek();
    if ((cursor.isUnicode() ? "dDsSwWpP" : "dDsSwW").indexOf(letter) < 0) {
      return null;
    }
    cursor.next();
    IntPredicate set =
        switch (Character.toLowerCase(letter)) {
          case 'd' -> python ? Characters::isDigit : Characters::isAsciiDigit;
          case 's' -> Characters::isScriptSpace;
          case 'w' ->
              hasUnicodeWords ? CharClasses::isUnicodeWord : c -> CharClasses.isWord(c, folding);
          default -> property();
        };
    return Characters.isCapital(letter) ? set.negate() : set;
  }

  private IntPredicate posixClass() {
    int start = cursor.position();
    boolean negated = cursor.take("^");
    IntPredicate set = CharClasses.posix(cursor.takeWhile(Characters::isAsciiLetter));
    if (set == null || !cursor.take(":]")) {
      throw new RegexSyntaxException("unknown POSIX class", start);
    }
    return negated ? set.negate() : set;
  }

  private IntPredicate property() {
    int start = cursor.position();
    String name = cursor.take("{") ? cursor.takeWhile(c -> c != '}') : "";
    IntPredicate set = cursor.take("}") ? CharClasses.property(name, platform) : null;
    set = set == null && goExtras ? platform.script(name) : set;
    if (set == null) {
      throw new RegexSyntaxException("unknown or unsupported property \"" + name + "\"", start);
    }
    return set;
  }

  private int escapedCharacterInClass() {
    if (cursor.take("b")) {
      return '\b';
    }
    if (cursor.take("-")) {
      return '-';
    }
    int start = cursor.position();
    if (!cursor.isUnicode() && cursor.take("c")) {
      if (Characters.isAsciiDigit(cursor.peek()) || cursor.sees("_")) {
        return cursor.next() % 32;
      }
      cursor.moveTo(start);
    }
    return escapedCharacter();
  }

  private int escapedCharacter() {
    if (cursor.atEnd()) {
      throw new RegexSyntaxException("a backslash with nothing after it", cursor.position() - 1);
    }
    if (cursor.peek() >= '0' && cursor.peek() <= '7') {
      return octal();
    }
    int letter = cursor.next();
    int meaning =
        switch (letter) {
          case 't' -> '\t';
          case 'n' -> '\n';
          case 'v' -> 0x0B;
          case 'f' -> '\f';
          case 'r' -> '\r';
          case 'c' -> control();
          case 'x' -> cursor.takeNumber(16, 2, 2);
          case 'u' -> codePoint();
          default -> standsForItself(letter) ? letter : -1;
        };
    if (meaning >= 0) {
      return meaning;
    }
    if (cursor.isUnicode() || (letter == 'k' && !groups.names().isEmpty())) {
      String escape = "\\" + new String(Character.toChars(letter));
      throw new RegexSyntaxException("invalid escape \"" + escape + "\"", cursor.position() - 2);
    }
    return letter;
  }

  private boolean standsForItself(int escaped) {
    return SYNTAX_CHARACTERS.indexOf(escaped) >= 0
        || (goExtras && !Characters.isLetterOrDigit(escaped));
  }

  private int octal() {
    if (cursor.take("0")) {
      if (!Characters.isAsciiDigit(cursor.peek())) {
        return 0;
      }
      cursor.moveTo(cursor.position() - 1);
    }
    refuseWithUnicode("invalid octal escape");
    return cursor.takeNumber(8, 1, cursor.peek() <= '3' ? 3 : 2);
  }

  private int control() {
    if (Characters.isAsciiLetter(cursor.peek())) {
      return cursor.next() % 32;
    }
    refuseWithUnicode("invalid escape \"\\c\"");
    cursor.moveTo(cursor.position() - 1);
    return '\\';
  }

  private int codePoint() {
    if (cursor.isUnicode() && cursor.take("{")) {
      int value = cursor.takeNumber(16, 1, Integer.MAX_VALUE);
      return value <= Character.MAX_CODE_POINT && cursor.take("}") ? value : -1;
    }
    int unit = cursor.takeNumber(16, 4, 4);
    int afterUnit = cursor.position();
    if (cursor.isUnicode() && Character.isHighSurrogate((char) unit) && cursor.take("\\u")) {
      char low = (char) cursor.takeNumber(16, 4, 4);
      if (Character.isLowSurrogate(low)) {
        return Character.toCodePoint((char) unit, low);
      }
      cursor.moveTo(afterUnit);
    }
    return unit;
  }

  private void refuseWithUnicode(String problem) {
    if (cursor.isUnicode()) {
      throw new RegexSyntaxException(problem, cursor.position() - 1);
    }
  }
}
