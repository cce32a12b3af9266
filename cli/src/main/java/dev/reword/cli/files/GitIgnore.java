package dev.reword.cli.files;

import dev.reword.documents.encoding.Encodings;
import dev.reword.wiring.Inputs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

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
    Deque<Path> ancestors = new ArrayDeque<>();
    Path top = folder;
    while (!Files.exists(top.resolve(".git"))) {
      top = top.getParent();
      if (top == null) {
        return new GitIgnore(List.of());
      }
      ancestors.push(top);
    }
    GitIgnore ignore = new GitIgnore(List.of()).with(top, top.resolve(".git/info/exclude"));
    for (Path ancestor : ancestors) {
      ignore = ignore.entering(ancestor);
    }
    return ignore;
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
    byte[] bytes = Inputs.read(file, LIMIT_IN_MEGABYTES);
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
