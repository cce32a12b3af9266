package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;

/** Finds where JavaScript ends, as far as its brackets, strings and comments tell. */
final class ScriptSyntax {
  private ScriptSyntax() {}

  /** The end of the brace that closes the one at {@code start}; -1 if none does before a limit. */
  static int endOfBraces(MarkdownSource source, int start, int limit) {
    if (source.find("}", start) >= limit) {
      return -1;
    }
    if (!source.maySearchOn(0)) {
      return source.paragraphEnd(start);
    }
    int depth = 0;
    for (int at = start; at < limit; at = next(source, at, limit)) {
      char c = source.text.charAt(at);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return source.maySearchOn(limit - start) ? -1 : source.paragraphEnd(start);
  }

  /**
   * The end of the first paragraph at which all brackets are closed and no code seems to follow, or
   * else of the first.
   */
  static int endOfStatements(MarkdownSource source, int start) {
    int length = source.text.length();
    int depth = 0;
    for (int at = start; at < length && source.maySearchOn(1); at = next(source, at, length)) {
      char c = source.text.charAt(at);
      depth += "{[(".indexOf(c) >= 0 ? 1 : "}])".indexOf(c) >= 0 ? -1 : 0;
      if (depth <= 0 && at == source.paragraphEnd(at) && !goesOnAfter(source, at)) {
        return at;
      }
    }
    return depth <= 0 ? length : source.paragraphEnd(start);
  }

  /**
   * Brackets in the text of JSX or in a regular expression upset the count, so the layout tells.
   */
  private static boolean goesOnAfter(MarkdownSource source, int paragraphEnd) {
    int next = Text.skip(source.text, paragraphEnd, source.text.length(), Characters::isSpace);
    int last = source.before(Text.skipBack(source.text, paragraphEnd, 0, Characters::isSpace));
    boolean isIndented = Characters.isBlank(source.before(next));
    return "}])".indexOf(source.at(next)) >= 0
        || source.has("//", next)
        || last == '='
        || (isIndented && closesFurtherDown(source, next));
  }

  /** Whether the first line that is not indented starts with a closing bracket. */
  private static boolean closesFurtherDown(MarkdownSource source, int from) {
    int line = source.nextLine(from);
    while (line < source.text.length()
        && Characters.isSpace(source.at(line))
        && source.maySearchOn(1)) {
      line = source.nextLine(line);
    }
    return "}])".indexOf(source.at(line)) >= 0;
  }

  /** The offset after one character, or after the string or comment that starts with it. */
  private static int next(MarkdownSource source, int at, int limit) {
    char c = source.text.charAt(at);
    int end = -1;
    if (c == '`') {
      end = endOfString(source, at, limit);
    } else if (c == '"' || (c == '\'' && !Characters.isLetterOrDigit(source.before(at)))) {
      // In the text of JSX, a quote is only a character, and need not be closed.
      end = endOfString(source, at, Math.min(limit, source.lineEnd(at)));
    } else if (source.has("/*", at) && !Characters.isLetterOrDigit(source.before(at))) {
      end = source.endOfCloser("*/", at + 2, limit);
    } else if (source.has("//", at) && startsComment(source, at)) {
      end = source.lineEnd(at);
    }
    return Math.max(end, at + (c == '\\' && !source.endsLine(at + 1) ? 2 : 1));
  }

  /** Elsewhere, two slashes may be text or a part of an address. */
  private static boolean startsComment(MarkdownSource source, int slashes) {
    int before = source.before(slashes);
    return source.opensLine(slashes)
        || (source.isMdx && "{;,".indexOf(before) >= 0)
        || (Characters.isSpace(before) && source.at(slashes + 2) == ' ');
  }

  private static int endOfString(MarkdownSource source, int start, int limit) {
    char quote = source.text.charAt(start);
    int substitutions = 0;
    for (int at = start + 1; at < limit && source.maySearchOn(1); at++) {
      char c = source.text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (quote == '`' && c == '{' && (substitutions > 0 || source.before(at) == '$')) {
        substitutions++;
      } else if (c == '}' && substitutions > 0) {
        substitutions--;
      } else if (c == quote && substitutions == 0) {
        return at + 1;
      }
    }
    return -1;
  }
}
