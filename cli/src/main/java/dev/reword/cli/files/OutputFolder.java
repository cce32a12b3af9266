package dev.reword.cli.files;

import dev.reword.core.rule.RewordFault;
import dev.reword.wiring.AtomicFiles;
import dev.reword.wiring.InputFiles;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A folder that receives rewritten copies. */
public final class OutputFolder {
  private final Path folder;
  private final BaseFolder baseFolder;
  private final Set<Path> inputs = new HashSet<>();

  public OutputFolder(Path folder, BaseFolder baseFolder, List<DocumentSource> sources) {
    this.folder = folder;
    this.baseFolder = baseFolder;
    sources.forEach(source -> inputs.add(InputFiles.realPath(source.file())));
  }

  /** Writes a copy, and says whether it differs from the source. */
  public boolean put(DocumentSource source, AtomicFiles.Content content) {
    Path target = folder.resolve(baseFolder.base().relativize(source.file().normalize()));
    if (inputs.contains(InputFiles.realPath(target))) {
      throw new RewordFault("--out would overwrite a document; use --write to change it in place");
    }
    return AtomicFiles.put(target, content);
  }
}
