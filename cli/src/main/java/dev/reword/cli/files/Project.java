package dev.reword.cli.files;

import static java.util.Objects.requireNonNull;

import dev.reword.formats.nativerules.FileGlobs;
import dev.reword.wiring.RuleSources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code reword.yml}: a native rule file that also says which documents it is for.
 *
 * @param file absolute and normalised
 * @param name the file as messages call it
 */
public record Project(Path file, String name, List<Glob> files, List<Glob> exclude) {
  public static final String FILE_NAME = "reword.yml";

  /** The project file in the working folder or the nearest folder above it; null without one. */
  public static @Nullable Project around(Path workingFolder) {
    for (Path folder = workingFolder; folder != null; folder = folder.getParent()) {
      Path file = folder.resolve(FILE_NAME);
      if (Files.isRegularFile(file)) {
        return read(file, workingFolder.relativize(file).toString());
      }
    }
    return null;
  }

  public static Project read(Path file, String name) {
    FileGlobs globs = FileGlobs.in(RuleSources.read(file, name));
    return new Project(
        file.normalize(),
        name,
        Glob.withAlternatives(globs.files()),
        Glob.withAlternatives(globs.exclude()));
  }

  public Path folder() {
    return requireNonNull(file.getParent());
  }

  boolean excludes(Path path, boolean isFolder) {
    if (!path.startsWith(folder())) {
      return false;
    }
    Path relative = folder().relativize(path);
    return exclude.stream()
        .anyMatch(glob -> glob.fits(relative, isFolder) || glob.covers(relative));
  }

  /**
   * Whether a file is among the project's documents. One of an unknown type has to be asked for.
   */
  boolean wants(Path path, boolean knownType) {
    if (files.isEmpty()) {
      return knownType;
    }
    Path relative = folder().relativize(path);
    return files.stream()
        .anyMatch(glob -> (knownType || glob.namesExtension()) && glob.covers(relative));
  }
}
