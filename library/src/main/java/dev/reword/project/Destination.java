package dev.reword.project;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.parts.DocumentPart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Where rewritten documents go. */
public interface Destination {
  /** Takes the documents of one run. It is called from several threads. */
  interface Receiver {
    /** Sends a document on its way, with the edits that {@code editor} gives for each part. */
    DocumentBatch.Outcome receive(
        OpenedDocument document, Function<DocumentPart, List<TextEdit>> editor) throws IOException;

    /** Called once, when all documents have been reported. */
    default void finish() {}
  }

  /**
   * Gets ready for some documents.
   *
   * @throws RewordFault if it cannot take them
   */
  Receiver open(DocumentSet documents);

  /** Whether it writes a file for each document, and so cannot take standard input. */
  boolean writesFiles();

  /** Whether it can take all files of a project, which are then the default. */
  default boolean takesSeveralDocuments() {
    return true;
  }

  /** Whether it can take a long text in pieces. */
  default boolean takesStreams() {
    return true;
  }

  /** Whether a path is its own folder, in which no documents are looked for. */
  default boolean isAt(Path path) {
    return false;
  }
}
