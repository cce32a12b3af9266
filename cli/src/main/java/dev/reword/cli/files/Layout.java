package dev.reword.cli.files;

import dev.reword.core.rule.RewordFault;
import dev.reword.wiring.Inputs;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Names documents from one base folder, for a patch or for copies in another folder. */
public record Layout(Path base) {
  /** From the deepest folder that holds all the files and folders that the user named. */
  public static Layout below(List<Path> roots) {
    Path common = null;
    for (Path root : roots) {
      Path own = Files.isDirectory(root) ? root.normalize() : root.normalize().getParent();
      common = common == null ? own : common;
      while (common != null && own != null && !own.startsWith(common)) {
        common = common.getParent();
      }
    }
    if (common == null) {
      throw new RewordFault("the documents must lie on one drive");
    }
    return new Layout(common);
  }

  /**
   * From the folder in which a patch is to be applied. That is the working folder if it holds all
   * documents, since a patch cannot climb out; otherwise the top of their repository, if any.
   */
  public static Layout forPatch(List<Path> roots, Path workingFolder) {
    Path here = Inputs.realPath(workingFolder);
    Layout common =
        roots.isEmpty() ? new Layout(here) : below(roots.stream().map(Inputs::realPath).toList());
    if (common.base.startsWith(here)) {
      return new Layout(here);
    }
    Path repository = GitIgnore.repositoryOf(common.base);
    return repository != null ? new Layout(repository) : common;
  }

  /** A patch changes a file itself, not a link to it. */
  public String nameInPatch(Source source) {
    if (source.path() == null) {
      return source.name();
    }
    return base.relativize(Inputs.realPath(source.file()))
        .toString()
        .replace(File.separatorChar, '/');
  }
}
