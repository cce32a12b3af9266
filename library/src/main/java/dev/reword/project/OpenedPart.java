package dev.reword.project;

import dev.reword.core.document.DocumentReader;
import dev.reword.documents.parts.DocumentPart;

/** A part of a document that has been read. */
public record OpenedPart(DocumentSource source, DocumentPart part) {
  public String text() {
    return part.text();
  }

  public DocumentReader reader() {
    return part.reader();
  }

  /** The part as reports show it. */
  public DisplayText display() {
    return DisplayText.of(source, part);
  }
}
