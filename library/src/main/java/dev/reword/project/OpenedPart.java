package dev.reword.project;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.documents.parts.DocumentPart;
import java.util.Set;

/**
 * A part of a document that has been read.
 *
 * @param extraText what its reader is to take for prose beside the usual
 */
public record OpenedPart(
    DocumentSource source, DocumentPart part, Set<ExtraText> extraText, LinkContext links) {
  public String text() {
    return part.text();
  }

  public DocumentReader reader() {
    return part.reader().including(extraText);
  }

  /** The part as reports show it. */
  public DisplayText display() {
    return DisplayText.of(
        source, new DocumentPart(part.name(), part.content(), reader(), part.origin()));
  }
}
