package dev.reword.wiring;

import dev.reword.core.rule.RewordFault;
import dev.reword.documents.encoding.Encodings;
import dev.reword.formats.reading.Fetcher;
import dev.reword.formats.reading.RuleFile;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Reads rule files from the file system. A file's identity is its real path. */
public final class LocalFiles implements Fetcher {
  static final int LIMIT_IN_MEGABYTES = 64;

  /**
   * Reads the file that the user knows as {@code name}.
   *
   * @throws RewordFault with the cause, if it cannot be read
   */
  public static RuleFile read(Path file, String name) {
    byte[] bytes = Inputs.read(file, LIMIT_IN_MEGABYTES);
    if (Encodings.isBinary(bytes)) {
      throw new RewordFault("it is not a text file");
    }
    return new RuleFile(
        name, realPath(file).toString(), Encodings.detect(bytes, null).decode(bytes));
  }

  /** The same path for every path that leads to one file. */
  public static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException noRealPath) {
      return file.toAbsolutePath().normalize();
    }
  }

  @Override
  public RuleFile fetch(String reference, RuleFile from) {
    try {
      String name = Path.of(from.name()).resolveSibling(reference).normalize().toString();
      return read(Path.of(from.identity()).resolveSibling(reference), name);
    } catch (InvalidPathException e) {
      throw new RewordFault("it is not a valid path");
    }
  }
}
