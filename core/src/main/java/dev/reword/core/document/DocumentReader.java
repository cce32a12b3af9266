package dev.reword.core.document;

import java.util.List;

/** Locates the prose of one type of document. However broken the source is, it never fails. */
public interface DocumentReader {
  /** Plain text: the whole source is prose, and nothing needs escaping. */
  DocumentReader TEXT = source -> new Document(List.of(Block.plain(source)), IgnoreComments.NONE);

  /** Reads a source that has no byte order mark. */
  Document read(String source);
}
