package dev.reword.project;

import dev.reword.core.rule.RewordFault;
import dev.reword.io.AtomicFiles;
import dev.reword.io.InputFiles;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a rewritten copy of each document into a folder. */
public record OutputFolder(Path folder) implements Destination {
  @Override
  public Receiver open(DocumentSet documents) {
    Path base = BaseFolder.below(documents.roots()).base();
    Set<Path> inputs =
        documents.files().stream().map(InputFiles::realPath).collect(Collectors.toSet());
    return (document, editor) -> {
      Path target = folder.resolve(base.relativize(document.source().file().normalize()));
      if (inputs.contains(InputFiles.realPath(target))) {
        throw new RewordFault(
            "--out would overwrite a document; use --write to change it in place");
      }
      AtomicFiles.put(target, out -> document.file().rewrite(editor, out));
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
