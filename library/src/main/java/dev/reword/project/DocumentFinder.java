package dev.reword.project;

import dev.reword.documents.DocumentFormat;
import dev.reword.io.InputFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the paths that the user gives into documents, in path order and each once. */
final class DocumentFinder {
  private final DocumentRequest request;
  private final @Nullable ProjectFile projectFile;
  private final Predicate<Path> skipped;
  private final List<DocumentSource> sources = new ArrayList<>();
  private boolean failed;

  /** Files and folders that pass {@code skipped} are left out when a folder is walked. */
  DocumentFinder(
      DocumentRequest request, @Nullable ProjectFile projectFile, Predicate<Path> skipped) {
    this.request = request;
    this.projectFile = projectFile;
    this.skipped = skipped;
  }

  /** Adds a file, the documents in a folder, or for {@code -} standard input. */
  void add(String name) {
    if (name.equals("-")) {
      sources.add(DocumentSource.STANDARD_INPUT);
      return;
    }
    Path path = request.resolve(name);
    if (Files.isDirectory(path)) {
      Path folder = path.normalize();
      walk(
          folder,
          file -> Path.of(name).resolve(folder.relativize(file)),
          DocumentFinder::isKnownType);
    } else {
      sources.add(new DocumentSource(name, path, true));
    }
  }

  /** Adds the documents that a project file names. */
  void addFilesOf(ProjectFile whole) {
    walk(
        whole.folder(), request.folder()::relativize, file -> whole.wants(file, isKnownType(file)));
  }

  /** Adds those files of a folder that are wanted, named from the working folder. */
  void addFilesIn(Path folder, Predicate<Path> wanted) {
    walk(folder, file -> Path.of(LinkScope.nameOf(file, request.folder())), wanted);
  }

  /** Whether a folder could not be read. The listener has been told. */
  boolean hasFailed() {
    return failed;
  }

  List<DocumentSource> sources() {
    // Of the names of one file, its own is kept rather than that of a link to it.
    List<DocumentSource> unique = new ArrayList<>(sources);
    unique.sort(Comparator.comparing(s -> s.path() != null && Files.isSymbolicLink(s.file())));
    Set<Path> seen = new HashSet<>();
    unique.removeIf(
        s -> !seen.add(s.path() == null ? Path.of("-") : InputFiles.realPath(s.file())));
    unique.sort(Comparator.comparing(DocumentSource::name));
    return unique;
  }

  private void walk(Path top, UnaryOperator<Path> naming, Predicate<Path> wanted) {
    record Visit(Path folder, GitIgnore ignore) {}
    Deque<Visit> waiting = new ArrayDeque<>(List.of(new Visit(top, GitIgnore.above(top))));
    while (!waiting.isEmpty()) {
      Visit visit = waiting.pop();
      GitIgnore ignore = visit.ignore.entering(visit.folder);
      for (Path entry : entriesOf(visit.folder, naming)) {
        boolean isFolder = Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
        boolean candidate = isFolder || (wanted.test(entry) && Files.isRegularFile(entry));
        if (!candidate || isLeftOut(entry, isFolder, ignore)) {
          continue;
        }
        if (isFolder) {
          waiting.push(new Visit(entry, ignore));
        } else {
          sources.add(new DocumentSource(nameOf(naming.apply(entry)), entry, false));
        }
      }
    }
  }

  /** Word keeps a hidden file that starts with ~$ beside each open document. */
  private boolean isLeftOut(Path entry, boolean isFolder, GitIgnore ignore) {
    String name = entry.getFileName().toString();
    return name.startsWith(".")
        || name.startsWith("~$")
        || ignore.ignores(entry, isFolder)
        || (projectFile != null && projectFile.excludes(entry, isFolder))
        || skipped.test(entry);
  }

  private List<Path> entriesOf(Path folder, UnaryOperator<Path> naming) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    } catch (IOException e) {
      request.listener().failed(nameOf(naming.apply(folder)), InputFiles.causeOf(e));
      failed = true;
      return List.of();
    }
  }

  private static boolean isKnownType(Path file) {
    return DocumentFormat.ofFileName(file.getFileName().toString()) != null;
  }

  private static String nameOf(Path path) {
    return path.normalize().toString().replace(File.separatorChar, '/');
  }
}
