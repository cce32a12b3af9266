package dev.reword.project;

import dev.reword.documents.encoding.Encodings;
import dev.reword.io.InputFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code .gitignore} lines that hold in one folder: its own and those from above. Immutable.
 */
final class GitIgnore {
  private static final int LIMIT_IN_MEGABYTES = 8;

  private record Line(Path base, Glob glob, boolean ignores) {}

  private final List<Line> lines;

  private GitIgnore(List<Line> lines) {
    this.lines = lines;
  }

  /** What the folders above this one say, up to the top of its repository. */
  static GitIgnore above(Path folder) {
    Path top = repositoryOf(folder);
    if (top == null) {
      return new GitIgnore(List.of());
    }
    GitIgnore ignore = new GitIgnore(List.of()).with(top, top.resolve(".git/info/exclude"));
    for (Path at = top; !at.equals(folder); at = at.resolve(at.relativize(folder).getName(0))) {
      ignore = ignore.entering(at);
    }
    return ignore;
  }

  /** The top of the git repository that holds a folder, or null. */
  static @Nullable Path repositoryOf(Path folder) {
    Path top = folder;
    while (top != null && !Files.exists(top.resolve(".git"))) {
      top = top.getParent();
    }
    return top;
  }

  GitIgnore entering(Path folder) {
    return with(folder, folder.resolve(".gitignore"));
  }

  /** The last line that fits decides. */
  boolean ignores(Path path, boolean isFolder) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      Line line = lines.get(i);
      if (line.glob.fits(line.base.relativize(path), isFolder)) {
        return line.ignores;
      }
    }
    return false;
  }

  private GitIgnore with(Path base, Path file) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      return this;
    }
    byte[] bytes = InputFiles.read(file, LIMIT_IN_MEGABYTES);
    List<Line> all = new ArrayList<>(lines);
    for (String written : Encodings.detect(bytes, null).decode(bytes).lines().toList()) {
      String line = written.stripTrailing().endsWith("\\") ? written : written.stripTrailing();
      if (!line.isEmpty() && !line.startsWith("#")) {
        boolean negated = line.startsWith("!");
        all.add(new Line(base, new Glob(negated ? line.substring(1) : line), !negated));
      }
    }
    return new GitIgnore(all);
  }
}
