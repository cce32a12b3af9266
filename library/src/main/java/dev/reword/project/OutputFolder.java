package dev.reword.project;

import dev.reword.core.rule.RewordFault;
import dev.reword.io.AtomicFiles;
import dev.reword.io.InputFiles;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes a rewritten copy of each document into a folder, with the mode of its source. */
public record OutputFolder(Path folder) implements Destination {
  @Override
  public Receiver open(DocumentSet documents) {
    Path base = BaseFolder.below(documents.roots()).base();
    Set<Path> inputs =
        documents.files().stream().map(InputFiles::realPath).collect(Collectors.toSet());
    UnaryOperator<Path> copyOf = file -> folder.resolve(base.relativize(file.normalize()));
    documents.files().stream()
        .map(copyOf.andThen(AtomicFiles::folderOf))
        .distinct()
        .forEach(AtomicFiles::removeAbandonedDrafts);
    AtomicFiles files = new AtomicFiles();
    return (document, editor) -> {
      Path source = document.source().file();
      Path target = copyOf.apply(source);
      if (inputs.contains(InputFiles.realPath(target))) {
        throw new RewordFault(
            "--out would overwrite a document; use --write to change it in place");
      }
      files.putCopy(source, target, out -> document.file().rewrite(editor, out));
      return DocumentBatch.Outcome.NOTHING;
    };
  }

  @Override
  public boolean writesFiles() {
    return true;
  }

  @Override
  public boolean isAt(Path path) {
    return path.equals(folder.normalize());
  }
}
