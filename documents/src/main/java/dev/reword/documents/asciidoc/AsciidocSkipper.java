package dev.reword.documents.asciidoc;

import dev.reword.core.document.MarkupSkipper;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** The marks and link targets that can stand inside a word of AsciiDoc. */
final class AsciidocSkipper implements MarkupSkipper {
  static final MarkupSkipper INSTANCE = new AsciidocSkipper();

  private static final Set<String> SIGN_REFERENCES = Set.of("amp", "lt", "gt", "quot", "nbsp");

  /** Macros that work in the middle of a word, and so may hide its end. */
  private static final List<String> MACROS =
      List.copyOf(
          Text.wordSet(
              "footnote footnoteref image icon kbd btn menu pass stem latexmath asciimath"
                  + " indexterm link xref mailto https http file ftp irc"));

  /** A word with more markup than this inside it is not looked into. */
  private static final int REACH = 2_000;

  private AsciidocSkipper() {}

  @Override
  public boolean isSpeltOut(String source) {
    return !anyAt(source, '&', at -> hidesCharacter(source, at))
        && !anyAt(source, ':', at -> endsJoinedMacro(source, at))
        && !anyAt(source, '\'', at -> mayBeEmphasisInWord(source, at));
  }

  @Override
  public boolean mayStartWith(char c) {
    return switch (c) {
      case '*', '_', '#', '`', '\\', '(', ')', '[', ']', '<', '>', '{', ',', '"', '^' -> true;
      default -> false;
    };
  }

  @Override
  public boolean anyEnd(String source, int start, IntPredicate test) {
    return switch (source.charAt(start)) {
      case '<' -> source.startsWith("<<", start);
      case '{' -> InlineReferences.namesOwnAttribute(source, start);
      case '[', '"', '^', ',' -> anyEndOfList(source, start, test);
      default -> test.test(start + 1);
    };
  }

  private static boolean anyAt(String source, char mark, IntPredicate test) {
    for (int at = source.indexOf(mark); at >= 0; at = source.indexOf(mark, at + 1)) {
      if (test.test(at)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hidesCharacter(String source, int ampersand) {
    int start = ampersand + 1;
    int end =
        Text.skip(
            source, start, source.length(), c -> c == '#' || Characters.isAsciiLetterOrDigit(c));
    return source.startsWith(";", end) && !SIGN_REFERENCES.contains(source.substring(start, end));
  }

  /** Whether a macro's name ends here that follows a word, at once or after inline marks. */
  private static boolean endsJoinedMacro(String source, int colon) {
    if (Characters.isSpace(Text.at(source, colon + 1))) {
      return false;
    }
    for (String name : MACROS) {
      int start = colon - name.length();
      if (source.startsWith(name, start)) {
        int before =
            Text.before(source, Text.skipBack(source, start, 0, c -> "*_#()".indexOf(c) >= 0));
        return LineSyntax.isNameCharacter(before) || "';]>".indexOf(before) >= 0;
      }
    }
    return false;
  }

  /** The older syntax sets emphasis in single quotes, as in {@code 'git'-aware}. */
  private static boolean mayBeEmphasisInWord(String source, int quote) {
    int after = Text.at(source, quote + 1);
    int before = Text.before(source, quote);
    if (before == '-') {
      return Characters.isLetterOrDigit(Text.before(source, quote - 1));
    }
    return Characters.isLetterOrDigit(before)
        && (after == '-' || (after == '\'' && Characters.isLetter(Text.at(source, quote + 2))));
  }

  /** A role stands before the text that it marks, and a link's attributes after its text. */
  private static boolean anyEndOfList(String source, int start, IntPredicate test) {
    for (int at = start; at < source.length(); at++) {
      char c = source.charAt(at);
      if (c == ']' || at > start + REACH) {
        return c != ']' || test.test(at + 1);
      }
      if (Characters.isLineBreak(c)
          && Characters.isLineBreak(Text.at(source, Lines.afterBreak(source, at)))) {
        return false;
      }
    }
    return false;
  }
}
