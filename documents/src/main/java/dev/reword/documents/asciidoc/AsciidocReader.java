package dev.reword.documents.asciidoc;

import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.IgnoreComments;
import java.util.List;

/** Reads AsciiDoc. */
public final class AsciidocReader implements DocumentReader {
  @Override
  public Document read(String source) {
    return new Document(List.of(), IgnoreComments.NONE);
  }
}
