package dev.reword.documents.docx;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.parts.Archive;
import dev.reword.documents.parts.DocumentFile;
import dev.reword.documents.parts.DocumentPart;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** A Word document, opened. For one rewriting. */
final class DocxFile implements DocumentFile {
  private final DocumentFile parts;
  private final RunWriter runWriter;
  private final BoundValues boundValues;

  DocxFile(
      Archive archive,
      Map<String, DocumentReader> readers,
      RunWriter runWriter,
      BoundValues boundValues) {
    this.runWriter = runWriter;
    this.boundValues = boundValues;
    this.parts = archive.asFile(readers, this::finish, boundValues::edits);
  }

  @Override
  public void forEachPart(Consumer<DocumentPart> action) {
    parts.forEachPart(action);
  }

  @Override
  public boolean rewrite(Function<DocumentPart, List<TextEdit>> editor, OutputStream out)
      throws IOException {
    return parts.rewrite(part -> admit(part, editor.apply(part), warning -> {}), out);
  }

  /** A drawing has no revisions, and an edit there would get past the person who reviews them. */
  @Override
  public List<TextEdit> admit(DocumentPart part, List<TextEdit> edits, Consumer<String> warnings) {
    if (!isDrawing(part)) {
      boundValues.follow(part.text(), edits).forEach(warnings);
    } else if (runWriter.tracks() && !edits.isEmpty()) {
      warnings.accept(
          part.name() + " stays as it is, because Word cannot track changes in SmartArt or charts");
      return List.of();
    }
    return edits;
  }

  private List<TextEdit> finish(DocumentPart part, List<TextEdit> edits) {
    return isDrawing(part) ? edits : runWriter.finish(part.text(), edits);
  }

  private static boolean isDrawing(DocumentPart part) {
    return part.reader() instanceof DrawingTextReader;
  }
}
