package dev.reword.cli.files;

import dev.reword.cli.report.Page;
import dev.reword.core.document.DocumentReader;
import dev.reword.documents.parts.Part;

/** A part of a document that has been read. */
public record Loaded(Source source, Part part) {
  public String text() {
    return part.text();
  }

  public DocumentReader reader() {
    return part.reader();
  }

  /** The part as reports show it. */
  public Page page() {
    return Page.of(source.name(), part);
  }
}
