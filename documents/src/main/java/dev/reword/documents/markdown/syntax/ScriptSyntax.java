package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;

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

  /** The end of the first paragraph at which all brackets are closed, or else of the first. */
  static int endOfStatements(MarkdownSource source, int start) {
    int length = source.text.length();
    int depth = 0;
    for (int at = start; at < length && source.maySearchOn(1); at = next(source, at, length)) {
      char c = source.text.charAt(at);
      depth += "{[(".indexOf(c) >= 0 ? 1 : "}])".indexOf(c) >= 0 ? -1 : 0;
      if (depth <= 0 && at == source.paragraphEnd(at)) {
        return at;
      }
    }
    return depth <= 0 ? length : source.paragraphEnd(start);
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
    } else if (source.has("// ", at) && Characters.isSpace(source.before(at))) {
      end = source.lineEnd(at);
    }
    return Math.max(end, at + (c == '\\' && !source.endsLine(at + 1) ? 2 : 1));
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
