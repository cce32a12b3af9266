package dev.reword.cli.files;

import dev.reword.core.rule.RewordFault;
import dev.reword.wiring.AtomicFiles;
import dev.reword.wiring.Inputs;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A folder that receives rewritten copies. */
public final class OutputFolder {
  private final Path folder;
  private final Layout layout;
  private final Set<Path> inputs = new HashSet<>();

  public OutputFolder(Path folder, Layout layout, List<Source> sources) {
    this.folder = folder;
    this.layout = layout;
    sources.forEach(source -> inputs.add(Inputs.realPath(source.file())));
  }

  /** Writes a copy, and says whether it differs from the source. */
  public boolean put(Source source, AtomicFiles.Content content) {
    Path target = folder.resolve(layout.base().relativize(source.file().normalize()));
    if (inputs.contains(Inputs.realPath(target))) {
      throw new RewordFault("--out would overwrite a document; use --write to change it in place");
    }
    return AtomicFiles.put(target, content);
  }
}
