package dev.reword.documents.asciidoc;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells what kind a line is, by the tests and in the order of Asciidoctor's parser. */
final class LineSyntax {
  private static final List<String> LABELS =
      List.of("NOTE:", "TIP:", "IMPORTANT:", "WARNING:", "CAUTION:");
  private static final List<String> CHECKBOXES = List.of("[ ] ", "[x] ", "[*] ");
  private static final int DEEPEST_TITLE = 6;
  private static final int LONGEST_TERM_DELIMITER = 4;

  private final String source;
  private final int start;
  private final int end;

  private LineSyntax(String source, int start, int end) {
    this.source = source;
    this.start = start;
    this.end = end;
  }

  static AsciidocLine read(String source, int start, int end) {
    return new LineSyntax(source, start, Text.skipBack(source, end, start, LineSyntax::isBlank))
        .read();
  }

  static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }

  /** A word character as Ruby's expressions know it, in any script. */
  static boolean isWord(int c) {
    return c == '_' || (c >= 0 && (Characters.isLetterOrDigit(c) || Characters.isMark(c)));
  }

  static boolean isNameCharacter(int c) {
    return c == '-' || isWord(c);
  }

  /** Whether two lines are a title and its underline, whose lengths differ by one at most. */
  static boolean isUnderlined(String source, AsciidocLine title, AsciidocLine next) {
    return isUnderline(source, next)
        && Math.abs(source.codePointCount(title.start(), title.end()) - next.end() + next.start())
            < 2
        && source.charAt(title.start()) != '.'
        && Text.any(title.of(source), Characters::isLetterOrDigit);
  }

  static boolean isUnderline(String source, AsciidocLine line) {
    return line.start() < line.end()
        && "=-~^+".indexOf(source.charAt(line.start())) >= 0
        && new LineSyntax(source, line.start(), line.end()).isUniformFrom(line.start());
  }

  /** The end of the admonition's label at {@code start}, or {@code start} if none is there. */
  static int labelEnd(String source, int start) {
    if (Characters.isCapital(Text.at(source, start + 1))) {
      for (String label : LABELS) {
        if (source.startsWith(label, start) && isBlank(Text.at(source, start + label.length()))) {
          return start + label.length();
        }
      }
    }
    return start;
  }

  /** Whether a term's delimiter ends at {@code offset}, given that a blank or nothing follows. */
  static boolean endsTerm(String source, int offset) {
    return source.startsWith("::", offset - 2) || source.startsWith(";;", offset - 2);
  }

  private AsciidocLine read() {
    LineKind markup = markupKind();
    if (markup != null) {
      return line(markup, end, end);
    }
    char first = source.charAt(start);
    int text = afterBlanks(start);
    if (first == '.' && isBlockTitle()) {
      return line(LineKind.BLOCK_TITLE, start + 1, end);
    }
    AsciidocLine marked = first == '=' || first == '#' ? title(first) : null;
    marked = marked != null ? marked : item(text);
    marked = marked != null ? marked : term(text);
    if (marked != null) {
      return marked;
    }
    int label = labelEnd(source, start);
    if (label > start && label < end) {
      return line(LineKind.ADMONITION, afterBlanks(label), end);
    }
    if (first == '>' && (end == start + 1 || at(start + 1) == ' ')) {
      return line(LineKind.QUOTE, Math.min(end, start + 2), end);
    }
    return line(text > start ? LineKind.INDENTED : LineKind.PLAIN, text, end);
  }

  /** The kind of a line that holds no prose, or null. */
  private @Nullable LineKind markupKind() {
    if (start == end) {
      return LineKind.BLANK;
    }
    if (isDelimiter()) {
      return LineKind.DELIMITER;
    }
    return switch (source.charAt(start)) {
      case '/' -> at(start + 1) == '/' && at(start + 2) != '/' ? LineKind.COMMENT : null;
      case '[' -> isAttributeLine() ? LineKind.ATTRIBUTES : null;
      case ':' -> isEntry() ? LineKind.ENTRY : null;
      case '+' -> end == start + 1 ? LineKind.CONTINUATION : null;
      case '\'', '<' -> end - start > 2 && isUniformFrom(start) ? LineKind.RULE : null;
      case '-', '*', '_', ' ' -> isMarkdownRule() ? LineKind.RULE : null;
      default -> at(end - 1) == ']' ? macroKind() : null;
    };
  }

  private boolean isDelimiter() {
    int length = end - start;
    return switch (source.charAt(start)) {
      case '-' -> (length == 2 || length >= 4) && isUniformFrom(start);
      case '.', '=', '*', '_', '+', '/' -> length >= 4 && isUniformFrom(start);
      case '|', ',', ':', '!' -> length >= 4 && at(start + 1) == '=' && isUniformFrom(start + 1);
      case '`' -> length >= 3 && source.startsWith("```", start) && at(start + 3) != '`';
      default -> false;
    };
  }

  private boolean isAttributeLine() {
    int second = at(start + 1);
    if (at(end - 1) != ']') {
      return false;
    }
    if (second != '[') {
      return end == start + 2 || isWord(second) || ".#%{,\"'".indexOf(second) >= 0;
    }
    // An id may hold attribute references, which Antora's pages use.
    int idEnd = Text.skip(source, start + 2, end, c -> isWord(c) || "-:.{}".indexOf(c) >= 0);
    return at(end - 2) == ']' && (idEnd == end - 2 || (idEnd > start + 2 && at(idEnd) == ','));
  }

  private boolean isEntry() {
    int name = at(start + 1) == '!' ? start + 2 : start + 1;
    int colon = Text.skip(source, name, end, c -> c != ':');
    return isWord(at(name)) && colon < end && (colon + 1 == end || isBlank(at(colon + 1)));
  }

  private boolean isMarkdownRule() {
    int first = Text.skip(source, start, end, c -> c == ' ');
    int mark = at(first);
    if (first - start > 3 || "-*_".indexOf(mark) < 0 || at(end - 1) != mark) {
      return false;
    }
    String gap = " ".repeat(Math.max(0, end - first - 3) / 2);
    return source.substring(first, end).equals((char) mark + gap + (char) mark + gap + (char) mark);
  }

  private @Nullable LineKind macroKind() {
    int nameEnd = Text.skip(source, start, end, LineSyntax::isNameCharacter);
    int bracket = Text.skip(source, nameEnd, end, c -> c != '[');
    if (nameEnd == start
        || bracket == end
        || !source.startsWith("::", nameEnd)
        || isBlank(at(nameEnd + 2))
        || at(nameEnd + 2) == ':') {
      return null;
    }
    return switch (source.substring(start, nameEnd)) {
      case "ifdef", "ifndef", "ifeval", "endif" -> LineKind.CONDITIONAL;
      case "include", "include1" -> LineKind.INCLUDE;
      default -> isBlank(at(bracket - 1)) ? null : LineKind.MACRO;
    };
  }

  private boolean isBlockTitle() {
    int first = at(at(start + 1) == '.' ? start + 2 : start + 1);
    return first != Characters.NONE && first != '.' && !isBlank(first);
  }

  private @Nullable AsciidocLine title(char mark) {
    int marks = Text.skip(source, start, end, c -> c == mark) - start;
    int text = afterBlanks(start + marks);
    if (marks > DEEPEST_TITLE || text == start + marks) {
      return null;
    }
    int closing = Text.skipBack(source, end, text, c -> c == mark);
    boolean isClosed = end - closing == marks && closing > text && isBlank(at(closing - 1));
    return line(
        LineKind.TITLE,
        text,
        isClosed ? Text.skipBack(source, closing, text, LineSyntax::isBlank) : end);
  }

  private @Nullable AsciidocLine item(int marker) {
    int markerEnd = markerEnd(marker);
    if (markerEnd == marker || !isBlank(at(markerEnd))) {
      return null;
    }
    int text = afterBlanks(markerEnd);
    if (at(text) == '[' && "-*•".indexOf(at(marker)) >= 0) {
      for (String checkbox : CHECKBOXES) {
        if (text + checkbox.length() < end && source.startsWith(checkbox, text)) {
          return line(LineKind.ITEM, afterBlanks(text + checkbox.length()), end);
        }
      }
    }
    return line(LineKind.ITEM, text, end);
  }

  private int markerEnd(int marker) {
    int first = at(marker);
    if (first == '-' || first == '•') {
      return marker + 1;
    }
    if (first == '*' || first == '.') {
      return Text.skip(source, marker, end, c -> c == first);
    }
    if (first == '<' && marker == start) {
      int number = at(marker + 1) == '.' ? marker + 2 : afterDigits(marker + 1);
      return number > marker + 1 && at(number) == '>' ? number + 1 : marker;
    }
    int number = Characters.isAsciiLetter(first) ? marker + 1 : afterDigits(marker);
    if (number > marker && at(number) == '.') {
      return number + 1;
    }
    int roman = Text.skip(source, marker, end, c -> "IVXivx".indexOf(c) >= 0);
    return roman > marker && at(roman) == ')' ? roman + 1 : marker;
  }

  private @Nullable AsciidocLine term(int text) {
    for (int at = text + 2; at < end; at++) {
      char c = source.charAt(at);
      if ((c == ':' || c == ';')
          && source.charAt(at - 1) == c
          && (at + 1 == end || isBlank(source.charAt(at + 1)))) {
        int earliest = Math.max(text + 1, at + 1 - (c == ':' ? LONGEST_TERM_DELIMITER : 2));
        return line(LineKind.TERM, text, Text.skipBack(source, at, earliest, d -> d == c));
      }
    }
    return null;
  }

  private AsciidocLine line(LineKind kind, int textStart, int textEnd) {
    return new AsciidocLine(kind, start, textStart, textEnd, end);
  }

  private boolean isUniformFrom(int from) {
    char mark = source.charAt(from);
    return Text.skip(source, from, end, c -> c == mark) == end;
  }

  private int afterBlanks(int from) {
    return Text.skip(source, from, end, LineSyntax::isBlank);
  }

  private int afterDigits(int from) {
    return Text.skip(source, from, end, Characters::isAsciiDigit);
  }

  private int at(int offset) {
    return offset < end ? source.charAt(offset) : Characters.NONE;
  }
}
