package dev.reword.project;

import dev.reword.core.text.TextEdit;
import dev.reword.documents.parts.DocumentPart;
import dev.reword.io.AtomicFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Replaces each file that has changes, so that it is wholly old or wholly new at any moment. */
public final class InPlace implements Destination {
  @Override
  public Receiver open(DocumentSet documents) {
    return InPlace::write;
  }

  @Override
  public boolean writesFiles() {
    return true;
  }

  private static DocumentBatch.Outcome write(
      OpenedDocument document, Function<DocumentPart, List<TextEdit>> editor) throws IOException {
    Path file = document.source().file();
    byte[] old = document.bytes();
    if (old == null) {
      AtomicFiles.replace(file, out -> document.file().rewrite(editor, out));
    } else {
      ByteArrayOutputStream content = new ByteArrayOutputStream(old.length);
      if (document.file().rewrite(editor, content)) {
        AtomicFiles.replace(file, old, content.toByteArray());
      }
    }
    return DocumentBatch.Outcome.NOTHING;
  }
}
