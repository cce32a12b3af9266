package dev.reword.documents.markdown;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;

/** Escapes new text for its place in a block, with no more backslashes than it needs. */
record MarkdownEscaper(String source, LeafBlock leaf, int contentStart, boolean isMdx) {
  /** As new text these are escaped or within a word, and so pair with nothing. */
  static final String INERT_MARKS = "*_~";

  private static final String ALWAYS_ESCAPED = "\\`*[]<~";
  private static final String BLOCK_STARTERS = "#>-+=";

  /** Enough of the following source to hold any reference. */
  private static final int CONTEXT = 34;

  String escape(TextEdit edit) {
    String text = edit.text();
    if (isMdx && edit.start() == contentStart && startsLikeStatement(text)) {
      return reference(text.charAt(0))
          + escape(new TextEdit(edit.start() + 1, edit.end(), text.substring(1)));
    }
    if (!text.startsWith(" ") && Text.all(text, c -> Characters.isLetterOrDigit(c) || c == ' ')) {
      return text;
    }
    String ahead =
        text + source.substring(edit.end(), Math.min(source.length(), edit.end() + CONTEXT));
    int lineStart = startsLine(edit.start()) ? 0 : -1;
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int before = i == 0 ? Text.before(source, edit.start()) : text.codePointBefore(i);
      boolean indents =
          i == lineStart && edit.start() == contentStart && Characters.isSpace(text.charAt(i));
      if (indents || (Characters.isLineBreak(text.charAt(i)) && !canWrapAt(text, i))) {
        escaped.append(reference(text.charAt(i)));
        continue;
      }
      if (needsBackslash(ahead, i, before, lineStart)) {
        escaped.append('\\');
      }
      escaped.append(text.charAt(i));
      lineStart = Characters.isLineBreak(text.charAt(i)) ? i + 1 : lineStart;
    }
    return escaped.toString();
  }

  /** Escapes all that could be markup anywhere, for places where the usual escapes fall short. */
  static String escapeFully(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean atEdge = i == 0 || i == text.length() - 1;
      if (Characters.isLineBreak(c) || (atEdge && Characters.isSpace(c))) {
        escaped.append(reference(c));
      } else {
        escaped.append(Characters.isAsciiPunctuation(c) ? "\\" : "").append(c);
      }
    }
    return escaped.toString();
  }

  /** To MDX, a paragraph that starts with either word is JavaScript. */
  private boolean startsLikeStatement(String text) {
    boolean startsLine =
        contentStart == 0 || Characters.isLineBreak(source.charAt(contentStart - 1));
    return startsLine
        && (Text.hasWordAt(text, 0, "import") || Text.hasWordAt(text, 0, "export"))
        && Characters.isSmall(text.charAt(0));
  }

  private static String reference(char c) {
    return "&#" + (int) c + ";";
  }

  /** Only a paragraph can take a line break, and only between two words. */
  private boolean canWrapAt(String text, int at) {
    return leaf.wraps()
        && at > 0
        && at < text.length() - 1
        && !Characters.isSpace(text.charAt(at - 1))
        && !Characters.isSpace(text.charAt(at + 1));
  }

  private boolean needsBackslash(String text, int at, int before, int lineStart) {
    char c = text.charAt(at);
    int after = Text.at(text, at + 1);
    return switch (c) {
      case '_' -> !Characters.isLetterOrDigit(before) || !Characters.isLetterOrDigit(after);
      case '&' -> after == '#' || isEntityName(text, at + 1);
      case '|' -> leaf.isCell();
      case '}' -> isMdx;
      // These can pair with a closer in a later block, which no check of this one sees.
      case '{' -> isMdx || at == lineStart || before == c || "{%#/".indexOf(after) >= 0;
      case '%', '$' -> before == c || after == c;
      case '.', ')' ->
          lineStart >= 0
              && lineStart < at
              && Text.skip(text, lineStart, at, Characters::isAsciiDigit) == at
              && (after == Characters.NONE || Characters.isSpace(after));
      default ->
          ALWAYS_ESCAPED.indexOf(c) >= 0 || (at == lineStart && BLOCK_STARTERS.indexOf(c) >= 0);
    };
  }

  private boolean startsLine(int offset) {
    if (leaf == LeafBlock.CELL) {
      return false;
    }
    int start = Text.skipBack(source, offset, contentStart, MarkdownText::isContinuation);
    return offset == contentStart
        || (start > contentStart && Characters.isLineBreak(source.charAt(start - 1)));
  }

  private static boolean isEntityName(String text, int start) {
    int end = Text.skip(text, start, text.length(), Characters::isAsciiLetterOrDigit);
    return end > start && text.startsWith(";", end);
  }
}
