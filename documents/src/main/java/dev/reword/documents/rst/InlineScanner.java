package dev.reword.documents.rst;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.rst.InlineMarkup.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the inline markup of a text by the recognition rules of docutils, in linear time. */
final class InlineScanner {
  /** Addresses of these schemes become links although no two slashes follow the colon. */
  private static final Set<String> SCHEMES =
      Text.wordSet(
          "about data file ftp http https info irc javascript news sip ssh tag tel urn uuid");

  private static final int LONGEST_ADDRESS = 500;

  private final String text;
  private final boolean isTerm;
  private final List<InlineMarkup> found = new ArrayList<>();

  /** The end-strings that are known not to occur in the rest of the text. */
  private final Set<String> missing = new HashSet<>(0);

  /** Where the last markup ends. Docutils goes on from there as from the start of a text. */
  private int floor;

  private InlineScanner(String text, boolean isTerm) {
    this.text = text;
    this.isTerm = isTerm;
  }

  /** The markup of an element's joined lines, in order. */
  static List<InlineMarkup> scan(String text, TextElement.Kind kind) {
    if (kind == TextElement.Kind.ALT_TEXT) {
      return List.of();
    }
    InlineScanner scanner =
        new InlineScanner(
            text, kind == TextElement.Kind.TERM || kind == TextElement.Kind.GLOSSARY_TERM);
    scanner.scanAll();
    int colons = text.length() - 2;
    if (kind.canAnnounceLiteral()
        && colons >= scanner.floor
        && text.endsWith("::")
        && !InlineEdges.isEscaped(text, colons)) {
      int start = Text.skipBack(text, colons, scanner.floor, Characters::isSpace);
      scanner.found.add(new InlineMarkup(Kind.COLONS, start, text.length()));
    }
    return scanner.found;
  }

  private void scanAll() {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
        continue;
      }
      InlineMarkup markup = c == ' ' || Characters.isAsciiLetter(c) ? null : markupAt(at, c);
      if (markup != null) {
        found.add(markup);
        floor = markup.end();
        at = floor - 1;
      }
    }
  }

  private @Nullable InlineMarkup markupAt(int at, char c) {
    return switch (c) {
      case '*' -> delimited(at, text.startsWith("**", at) ? "**" : "*", Kind.EMPHASIS);
      case '`' -> text.startsWith("``", at) ? delimited(at, "``", Kind.OPAQUE) : interpreted(at);
      case '|' -> text.startsWith("||", at) ? null : delimited(at, "|", Kind.OPAQUE);
      case '_' -> text.startsWith("_`", at) ? delimited(at, "_`", Kind.TARGET) : reference(at);
      case '[' -> footnote(at);
      case '{' -> templateTag(at);
      case ':' -> afterColon(at);
      case '@' -> mailAddress(at);
      default -> null;
    };
  }

  private boolean canStart(int offset) {
    return offset == floor || InlineEdges.canStartAfter(Text.before(text, offset));
  }

  private boolean canEnd(int offset) {
    return InlineEdges.canEndBefore(Text.at(text, offset));
  }

  private boolean opens(int start, int contentStart) {
    int next = Text.at(text, contentStart);
    return canStart(start)
        && !Characters.isSpace(next)
        && (start == floor
            || (next != Characters.NONE && !InlineEdges.isQuoted(Text.before(text, start), next)));
  }

  private @Nullable InlineMarkup delimited(int at, String opener, Kind kind) {
    int contentStart = at + opener.length();
    if (!opens(at, contentStart)) {
      return null;
    }
    String closer = kind == Kind.TARGET ? "`" : opener;
    for (int close = missing.contains(opener) ? -1 : text.indexOf(closer, contentStart);
        close >= 0;
        close = text.indexOf(closer, close + 1)) {
      int end = closer.equals("|") ? afterUnderscores(close + 1) : close + closer.length();
      if (canEnd(end)
          && !Characters.isSpace(Text.before(text, close))
          && (closer.equals("``") || !InlineEdges.isEscaped(text, close))) {
        boolean isNamed = end == close + 2 && closer.equals("|");
        return close == contentStart
            ? new InlineMarkup(Kind.STRAY, at, contentStart)
            : new InlineMarkup(
                isNamed ? Kind.REFERENCE : kind, at, end, new Span(contentStart, close));
      }
    }
    missing.add(opener);
    return new InlineMarkup(Kind.STRAY, at, contentStart);
  }

  private int afterUnderscores(int offset) {
    return Text.skip(text, offset, Math.min(text.length(), offset + 2), c -> c == '_');
  }

  /** Text in single backquotes, with a role before or after it, or underscores after it. */
  private @Nullable InlineMarkup interpreted(int quote) {
    int start = roleStart(quote);
    if (start == quote ? !opens(quote, quote + 1) : Characters.isSpace(Text.at(text, quote + 1))) {
      return null;
    }
    for (int close = missing.contains("`") ? -1 : text.indexOf('`', quote + 1);
        close >= 0;
        close = text.indexOf('`', close + 1)) {
      boolean followsSpace =
          Characters.isSpace(text.charAt(close - 1)) && !InlineEdges.isEscaped(text, close - 1);
      int end = followsSpace || InlineEdges.isEscaped(text, close) ? -1 : suffixEnd(close + 1);
      if (end >= 0) {
        return InterpretedText.of(text, new Span(start, end), new Span(quote + 1, close));
      }
    }
    missing.add("`");
    return new InlineMarkup(Kind.STRAY, start, quote + 1);
  }

  /** Where the role before a backquote starts; at the backquote if there is none. */
  private int roleStart(int quote) {
    if (quote > floor && text.charAt(quote - 1) == ':') {
      int name = InlineEdges.nameStart(text, quote - 1, floor);
      if (name > floor && name < quote - 1 && text.charAt(name - 1) == ':' && canStart(name - 1)) {
        return name - 1;
      }
    }
    return quote;
  }

  /** The end of the role or underscores after a backquote; -1 if markup cannot end there. */
  private int suffixEnd(int offset) {
    if (text.startsWith(":", offset)) {
      int nameEnd = InlineEdges.nameEnd(text, offset + 1, text.length());
      if (nameEnd > offset + 1 && text.startsWith(":", nameEnd) && canEnd(nameEnd + 1)) {
        return nameEnd + 1;
      }
    }
    int end = afterUnderscores(offset);
    return canEnd(end) ? end : -1;
  }

  private @Nullable InlineMarkup reference(int underscore) {
    int end = afterUnderscores(underscore);
    if (!canEnd(end)) {
      return null;
    }
    int start = InlineEdges.nameStart(text, underscore, floor);
    while (start < underscore && !canStart(start)) {
      start = Text.skip(text, start, underscore, Characters::isLetterOrDigit) + 1;
    }
    return start >= underscore
        ? null
        : new InlineMarkup(
            end == underscore + 1 ? Kind.REFERENCE : Kind.OPAQUE,
            start,
            end,
            new Span(start, underscore));
  }

  private @Nullable InlineMarkup footnote(int bracket) {
    int end = canStart(bracket) ? InlineEdges.footnoteLabelEnd(text, bracket, text.length()) : -1;
    return end >= 0 && text.startsWith("_", end) && canEnd(end + 1)
        ? new InlineMarkup(Kind.FOOTNOTE, bracket, end + 1)
        : null;
  }

  /** Sphinx's own templates, and those of project generators, are reST with Jinja in it. */
  private @Nullable InlineMarkup templateTag(int brace) {
    String closer =
        switch (Text.at(text, brace + 1)) {
          case '{' -> "}}";
          case '%' -> "%}";
          default -> "";
        };
    if (closer.isEmpty()) {
      return null;
    }
    int end = brace + 2;
    while (end < text.length() && !text.startsWith(closer, end) && !opensOther(end)) {
      end++;
    }
    return text.startsWith(closer, end) ? new InlineMarkup(Kind.STRAY, brace, end + 2) : null;
  }

  private boolean opensOther(int offset) {
    return text.charAt(offset) == '`'
        || text.startsWith("{{", offset)
        || text.startsWith("{%", offset);
  }

  private @Nullable InlineMarkup afterColon(int colon) {
    if (isTerm && colon > floor && text.startsWith(" : ", colon - 1)) {
      return new InlineMarkup(Kind.COLONS, colon - 1, colon + 2);
    }
    int next = Text.at(text, colon + 1);
    if (!Characters.isAsciiLetterOrDigit(next)
        && (next != '/' || text.startsWith("//", colon + 1))) {
      return null;
    }
    int start = Text.skipBack(text, colon, floor, Characters::isAsciiLetter);
    boolean isAddress =
        canStart(start)
            && Text.before(text, start) != ':'
            && SCHEMES.contains(Text.lower(text.substring(start, colon)));
    return isAddress ? address(start, colon) : null;
  }

  /**
   * Docutils also links an e-mail address whose host has no dot, which the engine does not know.
   */
  private @Nullable InlineMarkup mailAddress(int sign) {
    int start =
        Text.skipBack(
            text, sign, floor, c -> Characters.isAsciiLetterOrDigit(c) || "._-+=".indexOf(c) >= 0);
    int hostEnd =
        Text.skip(
            text, sign + 1, text.length(), c -> Characters.isAsciiLetterOrDigit(c) || c == '-');
    boolean hasDot =
        text.startsWith(".", hostEnd) && Characters.isLetterOrDigit(Text.at(text, hostEnd + 1));
    return start < sign && hostEnd > sign + 1 && !hasDot ? address(start, sign) : null;
  }

  /** Explicit markup is found first, so an address that runs into some is none. */
  private @Nullable InlineMarkup address(int start, int sign) {
    int end = sign + 1;
    int limit = Math.min(text.length(), sign + LONGEST_ADDRESS);
    for (int at = end; at < limit; at++) {
      char c = text.charAt(at);
      if (Characters.isAsciiLetterOrDigit(c) || c == '/') {
        end = at + 1;
      } else if ("-.~;:@&=+$,%?#".indexOf(c) < 0 && (c != '_' || canEnd(afterUnderscores(at)))) {
        break;
      }
    }
    return text.startsWith("_", end) ? null : new InlineMarkup(Kind.STRAY, start, end);
  }
}
