package dev.reword.cli.files;

import dev.reword.cli.console.Console;
import dev.reword.core.rule.RewordFault;
import dev.reword.documents.DocumentFormat;
import dev.reword.documents.encoding.EncodedText;
import dev.reword.documents.encoding.Encodings;
import dev.reword.wiring.Inputs;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** A document that has been read. */
public record Loaded(Source source, DocumentFormat format, EncodedText content) {
  private static final int LIMIT_IN_MEGABYTES = 256;

  /**
   * Reads a document; null for a binary file that was only met in a folder.
   *
   * @param type null to go by the extension
   * @param charset null to detect it
   * @throws RewordFault with the cause, if it cannot be read
   */
  public static @Nullable Loaded read(
      Source source, @Nullable DocumentFormat type, @Nullable Charset charset, Console console) {
    byte[] bytes = bytesOf(source, console);
    DocumentFormat format = type != null ? type : DocumentFormat.ofFileName(source.name());
    if (charset == null && Encodings.isBinary(bytes)) {
      if (!source.named()) {
        return null;
      }
      if (format == null) {
        throw new RewordFault("it is not a text file (--type reads it as one all the same)");
      }
    }
    format = format != null ? format : DocumentFormat.TEXT;
    return new Loaded(source, format, format.decode(bytes, charset));
  }

  public byte[] bytes() {
    return content.bytes();
  }

  public String text() {
    return content.text();
  }

  private static byte[] bytesOf(Source source, Console console) {
    if (source.path() != null) {
      return Inputs.read(source.file(), LIMIT_IN_MEGABYTES);
    }
    try {
      return Inputs.read(console.in(), LIMIT_IN_MEGABYTES);
    } catch (IOException e) {
      throw new RewordFault(Inputs.causeOf(e));
    }
  }
}
