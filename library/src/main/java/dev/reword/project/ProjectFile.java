package dev.reword.project;

import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Text;
import dev.reword.formats.LoadingNotes;
import dev.reword.formats.nativerules.FileGlobs;
import dev.reword.formats.reading.CoveredDocuments;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.vale.ValeProjectFormat;
import dev.reword.git.GitRepository;
import dev.reword.git.Glob;
import dev.reword.io.AtomicFiles;
import dev.reword.io.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The documents that a {@code reword.yml} or a {@code .vale.ini} is for.
 *
 * @param folder where the file lies; absolute and normalised
 * @param isCovered whether any of its rules is for a file
 */
public record ProjectFile(
    Path folder,
    List<Glob> files,
    List<Glob> exclude,
    DocumentTypes types,
    Predicate<Path> isCovered) {
  public static final String FILE_NAME = RuleFile.PROJECT_FILE;

  private static final List<String> VALE_SKIPS = List.of("node_modules/");

  /** The nearest {@code reword.yml} from a folder upwards, or else Vale's; null without one. */
  public static @Nullable Path nearest(Path workingFolder) {
    Path own = nearestOwn(workingFolder);
    return own != null ? own : nearest(workingFolder, ValeProjectFormat.FILE_NAMES);
  }

  /** The nearest {@code reword.yml}; null without one. */
  static @Nullable Path nearestOwn(Path workingFolder) {
    return nearest(workingFolder, List.of(FILE_NAME));
  }

  private static @Nullable Path nearest(Path workingFolder, List<String> names) {
    for (Path folder = workingFolder; folder != null; folder = folder.getParent()) {
      for (String name : names) {
        if (Files.isRegularFile(folder.resolve(name))) {
          return folder.resolve(name);
        }
      }
    }
    return null;
  }

  /** Whether a file is a project file by its name. */
  static boolean isNamedAsOne(Path file) {
    return file.endsWith(FILE_NAME) || Text.lower(file.toString()).endsWith(".ini");
  }

  /**
   * Whether a project file is Vale's, and lies in the home folder or above a repository. It then
   * serves many projects, and what lies around it is none of them.
   */
  static boolean isShared(Path file, Path workingFolder) {
    Path folder = requireNonNull(file.normalize().getParent());
    if (file.endsWith(FILE_NAME)
        || folder.equals(workingFolder)
        || !workingFolder.startsWith(folder)) {
      return false;
    }
    Path top = GitRepository.topOf(workingFolder);
    return (top != null && !folder.startsWith(top))
        || Stream.of(System.getenv("HOME"), System.getProperty("user.home"))
            .anyMatch(folder.toString()::equals);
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

  /** The notes must hold what the file has declared. */
  static ProjectFile of(Path path, RuleFile file, LoadingNotes notes, Path workingFolder) {
    Path folder =
        isShared(path, workingFolder)
            ? workingFolder
            : requireNonNull(path.normalize().getParent());
    List<CoveredDocuments> declared = notes.documents();
    DocumentTypes types = new DocumentTypes(declared);
    if (path.endsWith(FILE_NAME)) {
      FileGlobs globs = FileGlobs.in(file);
      return new ProjectFile(
          folder,
          Glob.withAlternatives(globs.files()),
          Glob.withAlternatives(globs.exclude()),
          types,
          document -> true);
    }
    return new ProjectFile(
        folder,
        List.of(),
        Glob.withAlternatives(VALE_SKIPS),
        types,
        document ->
            declared.stream()
                .anyMatch(each -> each.isCovered().test(InputFiles.inRealFolder(document))));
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
      return knownType && isCovered.test(path);
    }
    Path relative = folder().relativize(path);
    return files.stream()
        .anyMatch(glob -> (knownType || glob.namesExtension()) && glob.covers(relative));
  }
}
