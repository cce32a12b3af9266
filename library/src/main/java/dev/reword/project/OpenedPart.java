package dev.reword.project;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.engine.Engine;
import dev.reword.documents.DocumentFormat;
import dev.reword.documents.parts.DocumentPart;
import dev.reword.io.InputFiles;
import java.util.Set;

/**
 * A part of a document that has been read.
 *
 * @param extraText what its reader is to take for prose beside the usual
 * @param format that of the whole document
 */
public record OpenedPart(
    DocumentSource source,
    DocumentFormat format,
    DocumentPart part,
    Set<ExtraText> extraText,
    LinkContext links) {
  public String text() {
    return part.text();
  }

  public DocumentReader reader() {
    return part.reader().including(extraText);
  }

  /** An engine that knows where this part lies. */
  public Engine engine(Engine rules) {
    String file =
        source.path() == null ? format.sampleFileName() : InputFiles.inRealFolder(source.file());
    return rules.within(links).forFile(file);
  }

  /** The part as reports show it. */
  public DisplayText display() {
    return DisplayText.of(
        source, new DocumentPart(part.name(), part.content(), reader(), part.origin()));
  }
}
