package dev.reword.project;

import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import dev.reword.formats.nativerules.FileGlobs;
import dev.reword.formats.reading.RuleFile;
import dev.reword.git.Glob;
import dev.reword.io.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The documents that a {@code reword.yml} is for.
 *
 * @param folder where the file lies; absolute and normalised
 */
public record ProjectFile(Path folder, List<Glob> files, List<Glob> exclude) {
  public static final String FILE_NAME = RuleFile.PROJECT_FILE;

  /** The project file in the working folder or the nearest folder above it; null without one. */
  public static @Nullable Path nearest(Path workingFolder) {
    for (Path folder = workingFolder; folder != null; folder = folder.getParent()) {
      if (Files.isRegularFile(folder.resolve(FILE_NAME))) {
        return folder.resolve(FILE_NAME);
      }
    }
    return null;
  }

  /** Writes a commented project file into a folder that has none. */
  public static void createIn(Path folder) {
    Path file = folder.resolve(FILE_NAME);
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new RewordFault(FILE_NAME + " is there already, and was left as it is");
    }
    try (InputStream template = ProjectFile.class.getResourceAsStream(FILE_NAME)) {
      AtomicFiles.put(file, requireNonNull(template).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ProjectFile of(Path path, RuleFile file) {
    FileGlobs globs = FileGlobs.in(file);
    return new ProjectFile(
        requireNonNull(path.normalize().getParent()),
        Glob.withAlternatives(globs.files()),
        Glob.withAlternatives(globs.exclude()));
  }

  /** Whether {@code files} lists a file by its very name. */
  boolean namesFile(Path path) {
    return path.startsWith(folder)
        && files.stream().anyMatch(glob -> glob.namesFile(folder.relativize(path)));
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
