package dev.reword;

import dev.reword.core.document.DocumentReader;
import dev.reword.documents.DocumentFormat;

/** The markup of a document, which decides what in it is prose. */
public enum DocumentType {
  /** Plain text. Web addresses, e-mail addresses and paths are left alone. */
  TEXT(DocumentFormat.TEXT),
  /** CommonMark with tables, footnotes, front matter, and what site builders add to it. */
  MARKDOWN(DocumentFormat.MARKDOWN),
  /** An HTML page or fragment. */
  HTML(DocumentFormat.HTML),
  /** Markdown with JSX, imports and expressions. */
  MDX(DocumentFormat.MDX),
  /** reStructuredText, with the directives and roles of Sphinx. */
  RST(DocumentFormat.RST),
  /** AsciiDoc. */
  ASCIIDOC(DocumentFormat.ASCIIDOC);

  private final DocumentFormat format;

  DocumentType(DocumentFormat format) {
    this.format = format;
  }

  DocumentReader reader() {
    return format.reader();
  }
}
