package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Text;
import java.io.Reader;

/**
 * What the parser gets in place of the source, with the same offsets and without a copy. Front
 * matter reads as empty lines. An escaped pipe reads as an escaped comma, since it would put later
 * spans of its cell off by one.
 */
final class ParserInput extends Reader {
  private final String source;
  private final int bodyStart;
  private int position;

  ParserInput(String source, int bodyStart) {
    this.source = source;
    this.bodyStart = bodyStart;
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    if (position == source.length()) {
      return -1;
    }
    int count = Math.min(length, source.length() - position);
    source.getChars(position, position + count, buffer, offset);
    for (int at = offset; at < offset + count; at++, position++) {
      if (position < bodyStart) {
        buffer[at] = '\n';
      } else if (buffer[at] == '|' && Text.before(source, position) == '\\') {
        buffer[at] = ',';
      }
    }
    return count;
  }

  @Override
  public void close() {}
}
