package dev.reword.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.text.Text;
import dev.reword.documents.DocumentFormat;
import dev.reword.documents.encoding.PgpArmour;
import dev.reword.io.InputFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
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
  /** PGP armour is looked for in so many bytes of a file. */
  private static final int ARMOUR_HEAD = 1 << 16;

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
      search(
          folder,
          file -> Path.of(name).resolve(folder.relativize(file)),
          DocumentFinder::isKnownType);
    } else {
      if (request.type() == null && isArmour(path)) {
        request.listener().warn(name + ": it holds PGP armour, and is left as it is");
      }
      sources.add(new DocumentSource(name, path, true));
    }
  }

  /** Adds the documents that a project file names. */
  void addFilesOf(ProjectFile whole) {
    search(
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

  /** A folder in which nothing is read must not pass for a clean one. */
  private void search(Path top, UnaryOperator<Path> naming, Predicate<Path> wanted) {
    int before = sources.size();
    SkippedFiles passedOver = walk(top, naming, file -> wanted.test(file) && !isArmour(file));
    if (sources.size() == before && !failed) {
      request.listener().warn(passedOver.warningFor(nameOf(naming.apply(top))));
    }
  }

  private SkippedFiles walk(Path top, UnaryOperator<Path> naming, Predicate<Path> wanted) {
    SkippedFiles passedOver = new SkippedFiles();
    record Visit(Path folder, GitIgnore ignore) {}
    Deque<Visit> waiting = new ArrayDeque<>(List.of(new Visit(top, GitIgnore.above(top))));
    while (!waiting.isEmpty()) {
      Visit visit = waiting.pop();
      GitIgnore ignore = visit.ignore.entering(visit.folder);
      for (Path entry : entriesOf(visit.folder, naming)) {
        boolean isFolder = Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
        boolean candidate = isFolder || (wanted.test(entry) && Files.isRegularFile(entry));
        if (!candidate) {
          passedOver.add(entry);
        }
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
    return passedOver;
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

  private static boolean isArmour(Path file) {
    if (!Text.lower(file.toString()).endsWith(".asc") || !Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return PgpArmour.isIn(new String(in.readNBytes(ARMOUR_HEAD), UTF_8));
    } catch (IOException e) {
      // It is then taken for a document, whose reading reports the cause.
      return false;
    }
  }

  private static String nameOf(Path path) {
    return path.normalize().toString().replace(File.separatorChar, '/');
  }
}
