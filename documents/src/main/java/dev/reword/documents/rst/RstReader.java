package dev.reword.documents.rst;

import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.IgnoreComments;
import java.util.List;

/** Reads reStructuredText. */
public final class RstReader implements DocumentReader {
  @Override
  public Document read(String source) {
    return new Document(List.of(), IgnoreComments.NONE);
  }
}
