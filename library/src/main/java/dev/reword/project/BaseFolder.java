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
    List<Path> paths = roots.stream().map(InputFiles::realPath).toList();
    BaseFolder common = paths.isEmpty() ? new BaseFolder(here) : below(paths);
    if (common.base.startsWith(here)) {
      Path top = GitRepository.topOf(here);
      return new BaseFolder(top != null && isMisreadByGit(paths, here, top) ? top : here);
    }
    Path repository = GitRepository.topOf(common.base);
    return repository != null ? new BaseFolder(repository) : common;
  }

  /**
   * In the folder {@code docs}, git takes {@code b/docs/x.md} for a path from the top of the
   * repository, and so changes {@code x.md} in place of {@code docs/x.md}.
   */
  private static boolean isMisreadByGit(List<Path> paths, Path here, Path top) {
    if (here.equals(top)) {
      return false;
    }
    Path prefix = top.relativize(here);
    boolean mayStartAtB = prefix.getNameCount() > 1;
    return paths.stream()
        .map(here::relativize)
        .anyMatch(
            name ->
                name.startsWith(prefix)
                    || (mayStartAtB && Path.of("b").resolve(name).startsWith(prefix)));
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
