package dev.reword.documents.parts;

import dev.reword.core.document.DocumentReader;
import dev.reword.documents.encoding.EncodedText;

/**
 * One text of a file.
 *
 * @param name its path in an archive; empty for a file that is one text
 * @param origin for a piece of a text that is streamed, what has come before it
 */
public record DocumentPart(String name, EncodedText content, DocumentReader reader, Origin origin) {
  /** How many UTF-16 units and whole lines lie before a part. */
  public record Origin(long offset, int lines) {
    public static final Origin START = new Origin(0, 0);
  }

  public DocumentPart(String name, EncodedText content, DocumentReader reader) {
    this(name, content, reader, Origin.START);
  }

  public String text() {
    return content.text();
  }
}
