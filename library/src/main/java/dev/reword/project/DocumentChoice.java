package dev.reword.project;

import static java.util.Objects.requireNonNullElse;

import dev.reword.git.GitIgnore;
import dev.reword.git.GitRepository;
import dev.reword.io.InputFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The one answer to whether a file below a folder is one of its documents. A walk asks entry by
 * entry, and {@link #holds} takes the same steps down to one file. For one thread.
 */
final class DocumentChoice {
  private final Path top;
  private final @Nullable ProjectFile projectFile;
  private final Predicate<Path> skipped;
  private final Predicate<Path> wanted;

  /**
   * Chooses below {@code top}, which is absolute and normalised.
   *
   * @param projectFile says what is excluded
   * @param skipped further files and folders to leave out
   * @param wanted the files that are of interest by their names
   */
  DocumentChoice(
      Path top,
      @Nullable ProjectFile projectFile,
      Predicate<Path> skipped,
      Predicate<Path> wanted) {
    this.top = top;
    this.projectFile = projectFile;
    this.skipped = skipped;
    this.wanted = wanted;
  }

  /** All documents of a folder. */
  static DocumentChoice inFolder(
      Path folder, @Nullable ProjectFile projectFile, Predicate<Path> skipped) {
    return new DocumentChoice(
        folder, projectFile, skipped, file -> hasKnownType(file, projectFile));
  }

  /** The documents that a project file lists. */
  static DocumentChoice ofProject(ProjectFile projectFile, Predicate<Path> skipped) {
    return new DocumentChoice(
        projectFile.folder(),
        projectFile,
        skipped,
        file -> projectFile.wants(file, hasKnownType(file, projectFile)));
  }

  private static boolean hasKnownType(Path file, @Nullable ProjectFile projectFile) {
    DocumentTypes types = projectFile == null ? DocumentTypes.USUAL : projectFile.types();
    return types.of(String.valueOf(file.getFileName())) != null;
  }

  /** Where to start for a file that lies in no project and no folder that was given. */
  static Path topFor(Path file) {
    Path folder = requireNonNullElse(file.getParent(), file);
    return requireNonNullElse(GitRepository.topOf(folder), folder);
  }

  Path top() {
    return top;
  }

  /** Whether a walk would come to a file or folder, and take it. */
  boolean holds(Path path) {
    if (!path.startsWith(top) || path.equals(top)) {
      return path.equals(top);
    }
    GitIgnore ignore = ignoreAround(path);
    return ignore != null && (Files.isDirectory(path) ? enters(path, ignore) : takes(path, ignore));
  }

  /** A link leads elsewhere, and a repository within this one is somebody else's. */
  boolean enters(Path folder, GitIgnore around) {
    return !Files.isSymbolicLink(folder)
        && !isLeftOut(folder, true, around)
        && !GitRepository.isTop(folder);
  }

  boolean takes(Path file, GitIgnore around) {
    return wants(file)
        && isOwnProse(file, around)
        && (!Files.isSymbolicLink(file) || leadsToOwnProse(file));
  }

  /** Whether its name makes a file one to look at. */
  boolean wants(Path file) {
    return wanted.test(file);
  }

  private boolean isOwnProse(Path file, GitIgnore around) {
    return !isLeftOut(file, false, around)
        && (!NonProseFiles.isWellKnown(file)
            || (projectFile != null && projectFile.namesFile(file)))
        && !NonProseFiles.isPgpArmour(file);
  }

  private boolean leadsToOwnProse(Path link) {
    Path realTop = InputFiles.realPath(top);
    Path real = InputFiles.realPath(link);
    if (!real.startsWith(realTop) || real.equals(realTop)) {
      return false;
    }
    Path target = top.resolve(realTop.relativize(real));
    GitIgnore ignore = ignoreAround(target);
    return ignore != null && isOwnProse(target, ignore);
  }

  /** What is ignored in the folder that holds a path; null if a walk does not get there. */
  private @Nullable GitIgnore ignoreAround(Path path) {
    GitIgnore ignore = GitIgnore.in(top);
    Path relative = top.relativize(path);
    for (int count = 1; count < relative.getNameCount(); count++) {
      Path folder = top.resolve(relative.subpath(0, count));
      if (!enters(folder, ignore)) {
        return null;
      }
      ignore = ignore.entering(folder);
    }
    return ignore;
  }

  /** Word keeps a hidden file that starts with ~$ beside each open document. */
  private boolean isLeftOut(Path entry, boolean isFolder, GitIgnore around) {
    String name = String.valueOf(entry.getFileName());
    return name.startsWith(".")
        || name.startsWith("~$")
        || around.ignores(entry, isFolder)
        || (projectFile != null && projectFile.excludes(entry, isFolder))
        || skipped.test(entry);
  }
}
