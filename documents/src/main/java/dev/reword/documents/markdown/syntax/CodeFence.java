package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Text;
import org.jspecify.annotations.Nullable;

/** The row of marks that opens a fenced block. */
record CodeFence(char mark, int length) {
  private static final int SHORTEST = 3;

  /** The fence that starts at an offset; null if the row is too short. */
  static @Nullable CodeFence at(MarkdownSource source, int start) {
    char mark = source.text.charAt(start);
    int end = Text.skip(source.text, start, source.text.length(), c -> c == mark);
    return end - start < SHORTEST ? null : new CodeFence(mark, end - start);
  }

  /** Whether the text of a line, which starts at an offset, closes it. */
  boolean isClosedAt(MarkdownSource source, int start) {
    int end = Text.skip(source.text, start, source.text.length(), c -> c == mark);
    return end - start >= length && source.endsLine(end);
  }

  /** The end of the first line after that of {@code offset} that closes it; -1 if none does. */
  int endOfCloser(MarkdownSource source, int offset) {
    for (int line = source.nextLine(offset);
        line < source.text.length();
        line = source.nextLine(line)) {
      if (isClosedAt(source, source.textStart(line))
          || !source.maySearchOn(source.lineEnd(line) - line + 1)) {
        return source.lineEnd(line);
      }
    }
    return -1;
  }
}
