package dev.reword.project;

import dev.reword.core.text.TextEdit;
import dev.reword.documents.parts.DocumentPart;
import dev.reword.io.AtomicFiles;
import dev.reword.io.InputFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Replaces each file that has changes, so that it is wholly old or wholly new at any moment. */
public final class InPlace implements Destination {
  @Override
  public Receiver open(DocumentSet documents) {
    foldersOf(documents).forEach(AtomicFiles::removeAbandonedDrafts);
    AtomicFiles files = new AtomicFiles();
    return (document, editor) -> write(files, document, editor);
  }

  @Override
  public boolean writesFiles() {
    return true;
  }

  /** Those in which an earlier run over the same paths may have been writing. */
  private static Set<Path> foldersOf(DocumentSet documents) {
    Set<Path> folders = new HashSet<>();
    documents.roots().stream().filter(Files::isDirectory).forEach(folders::add);
    for (Path file : documents.files()) {
      Path written = Files.isSymbolicLink(file) ? InputFiles.realPath(file) : file;
      folders.add(Objects.requireNonNullElse(written.toAbsolutePath().getParent(), written));
    }
    return folders;
  }

  private static DocumentBatch.Outcome write(
      AtomicFiles files, OpenedDocument document, Function<DocumentPart, List<TextEdit>> editor)
      throws IOException {
    Path file = document.source().file();
    byte[] old = document.bytes();
    if (old == null) {
      files.replace(file, out -> document.file().rewrite(editor, out));
    } else {
      ByteArrayOutputStream content = new ByteArrayOutputStream(old.length);
      if (document.file().rewrite(editor, content)) {
        files.replace(file, old, content.toByteArray());
      }
    }
    return DocumentBatch.Outcome.NOTHING;
  }
}
