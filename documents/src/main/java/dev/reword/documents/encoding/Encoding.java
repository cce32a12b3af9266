package dev.reword.documents.encoding;

import java.nio.charset.Charset;

/** A character set, and the length in bytes of the byte order mark that a file starts with. */
public record Encoding(Charset charset, int markLength) {
  /** The text of a file, without its mark. Bytes that do not decode become U+FFFD. */
  public String decode(byte[] bytes) {
    return new String(bytes, markLength, bytes.length - markLength, charset);
  }

  /** Whether an ASCII character takes more than one byte. */
  public boolean isWide() {
    return charset.name().startsWith("UTF-16") || charset.name().startsWith("UTF-32");
  }
}
