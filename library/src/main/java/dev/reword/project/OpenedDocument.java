package dev.reword.project;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.document.ExtraText;
import dev.reword.core.rule.RewordFault;
import dev.reword.documents.DocumentFormat;
import dev.reword.documents.encoding.Encoding;
import dev.reword.documents.encoding.Encodings;
import dev.reword.documents.parts.DocumentFile;
import dev.reword.documents.parts.DocumentPart;
import dev.reword.documents.parts.TextStream;
import dev.reword.io.InputFiles;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A document that has been opened.
 *
 * @param bytes all that it held; null if it is streamed, and so can be gone through only once
 * @param charset that of its output
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record OpenedDocument(
    DocumentSource source,
    DocumentFormat format,
    DocumentFile file,
    byte @Nullable [] bytes,
    Charset charset,
    Closeable input,
    Set<ExtraText> extraText,
    LinkContext links) {
  private static final int LIMIT_IN_MEGABYTES = 256;

  /**
   * A longer plain text is streamed where that is allowed. Its encoding is told from so much of it.
   */
  private static final int HEAD = 4 << 20;

  /**
   * How documents are read.
   *
   * @param type null to go by the extension
   * @param charset null to detect it
   * @param mayStream whether the work on a plain text can be done paragraph by paragraph
   */
  record Options(
      @Nullable DocumentFormat type,
      @Nullable Charset charset,
      boolean mayStream,
      boolean tracksChanges,
      Set<ExtraText> extraText) {}

  /**
   * Opens a document; null for a binary file that was only met in a folder.
   *
   * @throws RewordFault with the cause, if it cannot be read
   */
  static @Nullable OpenedDocument of(
      DocumentSource source,
      DocumentTypes types,
      Options options,
      InputStream standardInput,
      LinkContext links) {
    DocumentFormat given = options.type != null ? options.type : types.of(source.name());
    DocumentFormat format = Objects.requireNonNullElse(given, DocumentFormat.TEXT);
    boolean mayStream = options.mayStream && format == DocumentFormat.TEXT;
    try {
      InputStream in =
          source.path() == null
              ? standardInput
              : InputFiles.open(source.file(), mayStream ? Integer.MAX_VALUE : LIMIT_IN_MEGABYTES);
      Closeable input = source.path() == null ? () -> {} : in;
      byte[] bytes = readOrClose(in, input, mayStream);
      boolean streams = mayStream && bytes.length == HEAD;
      boolean binary =
          !format.isArchive()
              && options.charset == null
              && Encodings.isBinary(bytes)
              && (given == null || !source.named());
      if (binary || !streams) {
        input.close();
      }
      if (binary && source.named()) {
        throw new RewordFault("it is not a text file (--type reads it as one all the same)");
      }
      if (binary) {
        return null;
      }
      Encoding encoding = format.encodingOf(bytes, options.charset);
      DocumentFile file =
          streams
              ? new TextStream(
                  new java.io.SequenceInputStream(new ByteArrayInputStream(bytes), in), encoding)
              : format.open(bytes, encoding, options.tracksChanges);
      return new OpenedDocument(
          source,
          format,
          file,
          streams ? null : bytes,
          encoding.charset(),
          input,
          options.extraText,
          links);
    } catch (IOException e) {
      throw new RewordFault(InputFiles.causeOf(e));
    }
  }

  private static byte[] readOrClose(InputStream in, Closeable input, boolean onlyHead)
      throws IOException {
    try {
      return onlyHead ? in.readNBytes(HEAD) : InputFiles.read(in, LIMIT_IN_MEGABYTES);
    } catch (IOException | RewordFault e) {
      input.close();
      throw e;
    }
  }

  /**
   * Does work on it now. That on a streamed one waits for its turn, since its output cannot be
   * held.
   */
  DocumentBatch.Outcome schedule(Supplier<DocumentBatch.Outcome> work) {
    if (bytes != null) {
      return work.get();
    }
    return () -> {
      try (input) {
        work.get().report();
      } catch (IOException e) {
        throw new RewordFault(InputFiles.causeOf(e));
      }
    };
  }

  OpenedPart opened(DocumentPart part) {
    return new OpenedPart(source, format, part, extraText, links);
  }

  /** Does work on each part, and then reports {@code last}. */
  public DocumentBatch.Outcome eachPart(
      Function<OpenedPart, DocumentBatch.Outcome> work, DocumentBatch.Outcome last) {
    return schedule(
        () -> {
          List<DocumentBatch.Outcome> outcomes = new ArrayList<>();
          Consumer<DocumentBatch.Outcome> taker =
              bytes == null ? DocumentBatch.Outcome::report : outcomes::add;
          file.forEachPart(part -> taker.accept(work.apply(opened(part))));
          outcomes.add(last);
          outcomes.removeIf(DocumentBatch.Outcome.NOTHING::equals);
          if (outcomes.isEmpty()) {
            return DocumentBatch.Outcome.NOTHING;
          }
          return () -> outcomes.forEach(DocumentBatch.Outcome::report);
        });
  }
}
