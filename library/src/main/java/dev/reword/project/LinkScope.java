package dev.reword.project;

import static java.util.Objects.requireNonNull;

import dev.reword.documents.DocumentFormat;
import dev.reword.links.LinkingPage;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folders whose documents may link to some others: the folders that were given, and the
 * projects in which the given files and folders lie.
 */
public record LinkScope(List<Path> folders) {
  /**
   * The scope of some files and folders.
   *
   * @param projectFile that of the rules in use, if any
   */
  public static LinkScope of(List<Path> given, @Nullable Path projectFile) {
    Set<Path> folders = new TreeSet<>();
    Set<Path> searched = new HashSet<>();
    for (Path each : given) {
      Path path = each.normalize();
      Path folder = Files.isDirectory(path) ? path : path.getParent();
      if (path.equals(folder)) {
        folders.add(path);
      }
      Path nearest = folder != null && searched.add(folder) ? ProjectFile.nearest(folder) : null;
      Stream.of(
              nearest == null || ProjectFile.isShared(nearest, requireNonNull(folder))
                  ? null
                  : nearest,
              projectFile)
          .filter(Objects::nonNull)
          .map(Path::getParent)
          .filter(project -> project != null && path.startsWith(project))
          .forEach(folders::add);
    }
    List<Path> outermost = new ArrayList<>();
    for (Path folder : folders) {
      if (outermost.stream().noneMatch(folder::startsWith)) {
        outermost.add(folder);
      }
    }
    return new LinkScope(outermost);
  }

  /**
   * The documents that may hold links. Those that a project excludes are among them, since their
   * links break like any others.
   *
   * @param base the folder from which they are named
   * @param skipped files and folders to leave out
   * @param listener is told of folders that cannot be read
   */
  public List<DocumentSource> documents(Path base, Predicate<Path> skipped, RunListener listener) {
    DocumentRequest request =
        new DocumentRequest(
            base, List.of(), InputStream.nullInputStream(), null, null, 0, listener);
    DocumentFinder finder =
        new DocumentFinder(request, null, skipped.or(path -> path.endsWith("node_modules")));
    for (Path folder : folders) {
      finder.addFilesIn(
          folder, file -> LinkingPage.mayLink(DocumentFormat.ofFileName(file.toString())));
    }
    return finder.sources();
  }

  /** What a report that counts from {@code base} calls a file. */
  public static String nameOf(Path file, Path base) {
    Path name = Objects.equals(file.getRoot(), base.getRoot()) ? base.relativize(file) : file;
    return name.toString().replace(File.separatorChar, '/');
  }

  /** The warning for a file or folder that cannot be read. */
  public static String unreadable(String name, String cause) {
    return name + ": its links to headings are not known: " + cause;
  }
}
