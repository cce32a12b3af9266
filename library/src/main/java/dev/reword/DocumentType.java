package dev.reword;

import dev.reword.core.document.DocumentReader;
import dev.reword.documents.DocumentFormat;

/** The markup of a document, which decides what in it is prose. */
public enum DocumentType {
  /** Plain text. Web addresses, e-mail addresses and paths are left alone. */
  TEXT(DocumentFormat.TEXT),
  /** CommonMark with tables, strikethrough, task lists, footnotes and front matter. */
  MARKDOWN(DocumentFormat.MARKDOWN),
  /** An HTML page or fragment. */
  HTML(DocumentFormat.HTML);

  private final DocumentFormat format;

  DocumentType(DocumentFormat format) {
    this.format = format;
  }

  DocumentReader reader() {
    return format.reader();
  }
}
