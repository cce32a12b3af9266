package dev.reword.documents.markdown;

import dev.reword.core.document.MarkupSkipper;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jsoup.nodes.Entities;

/** The marks, link targets, tags and comments that can stand inside a word of Markdown. */
final class MarkdownSkipper implements MarkupSkipper {
  static final MarkupSkipper INSTANCE = new MarkdownSkipper();

  private static final Set<String> SIGN_REFERENCES = Set.of("amp", "lt", "gt", "quot", "nbsp");

  /** A word with more markup than this inside it is not looked into. */
  private static final int REACH = 2_000;

  private MarkdownSkipper() {}

  @Override
  public boolean isSpeltOut(String source) {
    for (int at = source.indexOf('&'); at >= 0; at = source.indexOf('&', at + 1)) {
      int end = Text.skip(source, at + 1, source.length(), Characters::isAsciiLetterOrDigit);
      String name = source.substring(at + 1, end);
      // In HTML, the oldest references need no semicolon.
      boolean named = Entities.isNamedEntity(name) && source.startsWith(";", end);
      boolean hides =
          named
              ? !SIGN_REFERENCES.contains(name)
              : source.startsWith("#", at + 1) || !Entities.findPrefix(name).isEmpty();
      if (hides) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean mayStartWith(char c) {
    return switch (c) {
      case '*', '_', '~', '=', '\\', '[', ']', '<' -> true;
      default -> false;
    };
  }

  @Override
  public boolean anyEnd(String source, int start, IntPredicate test) {
    return switch (source.charAt(start)) {
      case '<' -> anyTagEnd(source, start, test);
      case ']' -> test.test(start + 1) || anyTargetEnd(source, start + 1, test);
      case '_' -> !standsInsideWord(source, start) && test.test(start + 1);
      default -> test.test(start + 1);
    };
  }

  private static boolean standsInsideWord(String source, int underscore) {
    return Characters.isAsciiLetterOrDigit(Text.before(source, underscore))
        && Characters.isAsciiLetterOrDigit(Text.at(source, underscore + 1));
  }

  private static boolean anyTargetEnd(String source, int start, IntPredicate test) {
    return (source.startsWith("(", start) && anyCloser(source, start, ')', test))
        || (source.startsWith("[", start) && anyCloser(source, start, ']', test));
  }

  /** An HTML parser moves stray text out of a table, to join the text before it. */
  private static boolean anyTagEnd(String source, int start, IntPredicate test) {
    return source.regionMatches(/* ignoreCase= */ true, start, "<table", 0, "<table".length())
        || anyCloser(source, start, '>', test);
  }

  /** The first closer is the one, unless something before it can quote, escape or nest it. */
  private static boolean anyCloser(String source, int opener, char closer, IntPredicate test) {
    boolean isSimple = true;
    for (int at = opener + 1; at < source.length(); at++) {
      char c = source.charAt(at);
      if (at > opener + REACH || (c == closer && test.test(at + 1))) {
        return true;
      }
      if ((c == closer && isSimple)
          || (Characters.isLineBreak(c) && isBlankLineAfter(source, at))) {
        return false;
      }
      isSimple &= "\"'!?\\(<{".indexOf(c) < 0;
    }
    return false;
  }

  private static boolean isBlankLineAfter(String source, int lineEnd) {
    return Characters.isLineBreak(Text.at(source, Lines.afterBreak(source, lineEnd)));
  }
}
