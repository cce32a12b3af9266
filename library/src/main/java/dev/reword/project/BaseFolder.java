package dev.reword.project;

import dev.reword.core.rule.RewordFault;
import dev.reword.git.GitRepository;
import dev.reword.io.InputFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Names documents from one base folder, for a patch or for copies in another folder. */
public record BaseFolder(Path base) {
  /** From the deepest folder that holds all the files and folders that the user named. */
  public static BaseFolder below(List<Path> roots) {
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
    return new BaseFolder(common);
  }

  /**
   * From the folder in which a patch is to be applied. That is the working folder if it holds all
   * documents, since a patch cannot climb out; otherwise the top of their repository, if any.
   */
  public static BaseFolder forPatch(List<Path> roots, Path workingFolder) {
    Path here = InputFiles.realPath(workingFolder);
    BaseFolder common =
        roots.isEmpty()
            ? new BaseFolder(here)
            : below(roots.stream().map(InputFiles::realPath).toList());
    if (common.base.startsWith(here)) {
      return new BaseFolder(here);
    }
    Path repository = GitRepository.topOf(common.base);
    return repository != null ? new BaseFolder(repository) : common;
  }

  /** A patch changes a file itself, not a link to it. */
  public String nameInPatch(DocumentSource source) {
    if (source.path() == null) {
      return source.name();
    }
    return base.relativize(InputFiles.realPath(source.file()))
        .toString()
        .replace(File.separatorChar, '/');
  }
}
