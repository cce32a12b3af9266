package dev.reword.project;

import dev.reword.git.GitIgnore;
import dev.reword.io.InputFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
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
    if (request.forcesExclusion() && Files.exists(path) && !isChosen(path.normalize())) {
      return;
    }
    if (Files.isDirectory(path)) {
      Path folder = path.normalize();
      search(
          DocumentChoice.inFolder(folder, projectFile, skipped),
          file -> Path.of(name).resolve(folder.relativize(file)));
    } else {
      if (request.type() == null && NonProseFiles.isPgpArmour(path)) {
        request.listener().warn(name + ": it holds PGP armour, and is left as it is");
      }
      sources.add(new DocumentSource(name, path, true));
    }
  }

  /** Adds the documents that a project file names. */
  void addFilesOf(ProjectFile whole) {
    search(DocumentChoice.ofProject(whole, skipped), request.folder()::relativize);
  }

  /** Whether the walk of the project, or else of the working folder, would take a path. */
  private boolean isChosen(Path path) {
    if (projectFile != null && path.startsWith(projectFile.folder())) {
      return DocumentChoice.ofProject(projectFile, skipped).holds(path);
    }
    Path top = path.startsWith(request.folder()) ? request.folder() : DocumentChoice.topFor(path);
    return DocumentChoice.inFolder(top, projectFile, skipped).holds(path);
  }

  /** Adds those files of a folder that are wanted, named from the working folder. */
  void addFilesIn(Path folder, Predicate<Path> wanted) {
    walk(
        new DocumentChoice(folder, projectFile, skipped, wanted),
        file -> Path.of(LinkScope.nameOf(file, request.folder())));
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

  /** A folder in which nothing is read must not pass for a clean one. */
  private void search(DocumentChoice choice, UnaryOperator<Path> naming) {
    int before = sources.size();
    SkippedFiles passedOver = walk(choice, naming);
    if (sources.size() == before && !failed) {
      request.listener().warn(passedOver.warningFor(nameOf(naming.apply(choice.top()))));
    }
  }

  private SkippedFiles walk(DocumentChoice choice, UnaryOperator<Path> naming) {
    SkippedFiles passedOver = new SkippedFiles();
    record Visit(Path folder, GitIgnore ignore) {}
    Deque<Visit> waiting =
        new ArrayDeque<>(List.of(new Visit(choice.top(), GitIgnore.in(choice.top()))));
    while (!waiting.isEmpty()) {
      Visit visit = waiting.pop();
      for (Path entry : entriesOf(visit.folder, naming)) {
        if (Files.isDirectory(entry)) {
          if (choice.enters(entry, visit.ignore)) {
            waiting.push(new Visit(entry, visit.ignore.entering(entry)));
          }
        } else if (choice.takes(entry, visit.ignore) && Files.isRegularFile(entry)) {
          sources.add(new DocumentSource(nameOf(naming.apply(entry)), entry, false));
        } else if (!choice.wants(entry) || NonProseFiles.isPgpArmour(entry)) {
          passedOver.add(entry);
        }
      }
    }
    return passedOver;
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

  private static String nameOf(Path path) {
    return path.normalize().toString().replace(File.separatorChar, '/');
  }
}
