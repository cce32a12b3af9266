package dev.reword.project;

import dev.reword.core.document.ExtraText;
import dev.reword.core.rule.RewordFault;
import dev.reword.documents.DocumentFormat;
import dev.reword.io.InputFiles;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The documents that a user asks for, and how they are to be read.
 *
 * @param folder the absolute folder from which names are resolved
 * @param names files and folders; {@code -} is standard input
 * @param type one of the {@link #typeNames}; null to go by the extension
 * @param encoding null to detect it
 * @param seed decides random picks
 * @param forcesExclusion whether a named file is taken only if a walk would take it
 */
public record DocumentRequest(
    Path folder,
    List<String> names,
    InputStream standardInput,
    @Nullable String type,
    @Nullable String encoding,
    long seed,
    RunListener listener,
    boolean forcesExclusion) {

  /** A request in which every file that is named is taken. */
  public DocumentRequest(
      Path folder,
      List<String> names,
      InputStream standardInput,
      @Nullable String type,
      @Nullable String encoding,
      long seed,
      RunListener listener) {
    this(folder, names, standardInput, type, encoding, seed, listener, false);
  }

  /** The names of the document types, in upper case. */
  public static List<String> typeNames() {
    return Stream.of(DocumentFormat.values()).map(DocumentFormat::name).toList();
  }

  Path resolve(String name) {
    return InputFiles.resolve(folder, name);
  }

  OpenedDocument.Options readingOptions(
      boolean mayStream, boolean tracksChanges, Set<ExtraText> extraText) {
    return new OpenedDocument.Options(
        type == null ? null : DocumentFormat.valueOf(type),
        charset(),
        mayStream,
        tracksChanges,
        extraText);
  }

  @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new RewordFault("unknown encoding \"" + encoding + "\" (try UTF-8 or windows-1252)");
    }
  }
}
