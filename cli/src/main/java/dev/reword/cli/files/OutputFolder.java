package dev.reword.cli.files;

import dev.reword.core.rule.RewordFault;
import dev.reword.wiring.LocalFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A folder that receives rewritten copies, laid out as below the deepest folder of all inputs. */
public final class OutputFolder {
  private final Path folder;
  private final Path base;
  private final Set<String> inputs = new HashSet<>();

  /** The roots are the files and folders that the user named. */
  public OutputFolder(Path folder, List<Path> roots, List<Source> sources) {
    Path common = null;
    for (Path root : roots) {
      Path own = Files.isDirectory(root) ? root.normalize() : root.normalize().getParent();
      common = common == null ? own : common;
      while (common != null && own != null && !own.startsWith(common)) {
        common = common.getParent();
      }
    }
    if (common == null) {
      throw new RewordFault("--out needs documents that lie on one drive");
    }
    this.folder = folder;
    this.base = common;
    sources.forEach(source -> inputs.add(LocalFiles.identityOf(source.file())));
  }

  public void put(Source source, byte[] content) {
    Path target = folder.resolve(base.relativize(source.file().normalize()));
    if (inputs.contains(LocalFiles.identityOf(target))) {
      throw new RewordFault("--out would overwrite a document; use --write to change it in place");
    }
    AtomicFiles.put(target, content);
  }
}
