package dev.reword.documents.rst;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the start of a line makes of it, as docutils decides where a block can start.
 *
 * @param end where the marker ends, and the content of the block starts
 */
record LineMarker(Kind kind, int end) {
  /** A kind of block, as far as its first line tells. */
  enum Kind {
    BULLET,
    ENUMERATOR,
    FIELD,
    OPTION,
    DOCTEST,
    LINE_BLOCK,
    GRID_TABLE,
    SIMPLE_TABLE,
    /** A directive, footnote, target, substitution definition or comment. */
    EXPLICIT,
    ANONYMOUS_TARGET,
    /** One punctuation mark, repeated. */
    ADORNMENT,
    /** The dash before the source of a quotation. */
    ATTRIBUTION,
    TEXT
  }

  /** Longer enumerators and lists of options are read as text. */
  private static final int LONGEST_ENUMERATOR = 20;

  private static final int LONGEST_OPTIONS = 500;

  private static final Pattern ENUMERATOR =
      Pattern.compile(
          "(?:\\(N\\)|N[.)])(?=\\s|$)".replace("N", "(?:\\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)"));

  private static final String ARGUMENT = "(?:[a-zA-Z][\\w-]*+|<[^<>]++>)";
  private static final String OPTION =
      "(?:[-+][a-zA-Z0-9](?: ?"
          + ARGUMENT
          + ")?|(?:--|/)[a-zA-Z0-9][\\w-]*+(?:[ =]"
          + ARGUMENT
          + ")?)";
  private static final Pattern OPTIONS =
      Pattern.compile(OPTION + "(?:, " + OPTION + ")*(?=  | ?\\t|$)");
  private static final Pattern GRID_BORDER = Pattern.compile("\\+-[-+]+-\\+");

  /** The marker of a line that is not blank. */
  static LineMarker of(String source, SourceLine line) {
    LineMarker marker = byFirstCharacter(source, line);
    if (marker != null) {
      return marker;
    }
    return new LineMarker(isAdornment(source, line) ? Kind.ADORNMENT : Kind.TEXT, line.start());
  }

  static boolean isAdornment(String source, SourceLine line) {
    if (line.isBlank()) {
      return false;
    }
    char mark = source.charAt(line.start());
    return Characters.isAsciiPunctuation(mark) && consistsOf(source, line, c -> c == mark);
  }

  static boolean isGridBorder(String source, SourceLine line) {
    return GRID_BORDER.matcher(source).region(line.start(), line.end()).matches();
  }

  /** Whether a line has nothing but this mark and spaces, as the borders of a simple table do. */
  static boolean isRule(String source, SourceLine line, char mark) {
    return !line.isBlank()
        && consistsOf(source, line, c -> c == mark || SourceLine.isIndentation(c));
  }

  static boolean isField(String source, SourceLine line) {
    return !line.isBlank() && source.charAt(line.start()) == ':' && field(source, line) != null;
  }

  private static @Nullable LineMarker byFirstCharacter(String source, SourceLine line) {
    return switch (source.charAt(line.start())) {
      case '*', '•', '‣', '⁃' -> word(source, line, 1, Kind.BULLET);
      case '-', '+', '/', '—' -> afterSign(source, line);
      case ':' -> field(source, line);
      case '|' -> word(source, line, 1, Kind.LINE_BLOCK);
      case '>' ->
          source.startsWith(">>>", line.start()) ? word(source, line, 3, Kind.DOCTEST) : null;
      case '.' ->
          source.startsWith("..", line.start()) ? word(source, line, 2, Kind.EXPLICIT) : null;
      case '_' ->
          source.startsWith("__", line.start())
              ? word(source, line, 2, Kind.ANONYMOUS_TARGET)
              : null;
      case '=' ->
          isRule(source, line, '=') && !isAdornment(source, line)
              ? new LineMarker(Kind.SIMPLE_TABLE, line.start())
              : null;
      default -> enumerator(source, line);
    };
  }

  private static @Nullable LineMarker afterSign(String source, SourceLine line) {
    char sign = source.charAt(line.start());
    if ((sign == '-' || sign == '+') && endsWord(source, line, line.start() + 1)) {
      return new LineMarker(Kind.BULLET, line.start() + 1);
    }
    Matcher options = startOf(source, line, OPTIONS, LONGEST_OPTIONS);
    if (options.lookingAt()) {
      return new LineMarker(Kind.OPTION, options.end());
    }
    if (sign == '+') {
      return isGridBorder(source, line) ? new LineMarker(Kind.GRID_TABLE, line.start()) : null;
    }
    int dashes = Text.skip(source, line.start(), line.end(), c -> c == '-') - line.start();
    boolean attributes = sign == '—' || dashes == 2 || dashes == 3;
    return attributes && !isAdornment(source, line)
        ? new LineMarker(Kind.ATTRIBUTION, line.start())
        : null;
  }

  private static @Nullable LineMarker enumerator(String source, SourceLine line) {
    int end = line.start();
    while (end < line.end() && !SourceLine.isIndentation(source.charAt(end))) {
      end++;
    }
    char last = source.charAt(end - 1);
    return (last == '.' || last == ')')
            && startOf(source, line, ENUMERATOR, LONGEST_ENUMERATOR).lookingAt()
        ? new LineMarker(Kind.ENUMERATOR, end)
        : null;
  }

  private static @Nullable LineMarker field(String source, SourceLine line) {
    for (int at = line.start() + 1; at < line.end(); at++) {
      char c = source.charAt(at);
      if (at == line.start() + 1 && (c == ':' || c == ' ')) {
        return null;
      } else if (c == '\\') {
        at++;
      } else if (c == ':' && endsWord(source, line, at + 1)) {
        return source.charAt(at - 1) == ' ' ? null : new LineMarker(Kind.FIELD, at + 1);
      } else if (c == ':' && source.charAt(at + 1) == '`') {
        return null;
      }
    }
    return null;
  }

  private static @Nullable LineMarker word(String source, SourceLine line, int length, Kind kind) {
    int end = line.start() + length;
    return endsWord(source, line, end) ? new LineMarker(kind, end) : null;
  }

  static boolean endsWord(String source, SourceLine line, int offset) {
    return offset == line.end()
        || (offset < line.end() && SourceLine.isIndentation(source.charAt(offset)));
  }

  private static Matcher startOf(String source, SourceLine line, Pattern pattern, int most) {
    return pattern.matcher(source).region(line.start(), Math.min(line.end(), line.start() + most));
  }

  private static boolean consistsOf(String source, SourceLine line, IntPredicate test) {
    return Text.skip(source, line.start(), line.end(), test) == line.end();
  }
}
