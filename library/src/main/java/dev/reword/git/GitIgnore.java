package dev.reword.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What git ignores in one folder, by the patterns of that folder and those from above. As in git,
 * names and patterns are compared byte by byte, and a tracked file is never ignored. For one
 * thread.
 */
public final class GitIgnore {
  private static final String BYTE_ORDER_MARK = asBytes("\uFEFF");

  private record Line(Path base, Glob glob, boolean ignores) {}

  private final @Nullable GitRepository repository;
  private final List<Line> lines;

  /** Whether the folder itself is ignored, and has been entered only for its tracked files. */
  private final boolean ignoresAll;

  private GitIgnore(@Nullable GitRepository repository, List<Line> lines, boolean ignoresAll) {
    this.repository = repository;
    this.lines = lines;
    this.ignoresAll = ignoresAll;
  }

  /** What holds in a folder that the user has named, which is never ignored itself. */
  public static GitIgnore in(Path folder) {
    return in(folder, System::getenv);
  }

  static GitIgnore in(Path folder, UnaryOperator<@Nullable String> environment) {
    Path top = GitRepository.topOf(folder);
    GitRepository repository = top == null ? null : new GitRepository(top, environment);
    List<Line> lines = new ArrayList<>();
    if (repository != null) {
      repository.excludeFiles().forEach(file -> addLines(file, repository.top, lines));
      for (Path at = repository.top;
          !at.equals(folder);
          at = at.resolve(at.relativize(folder).getName(0))) {
        addLines(at.resolve(".gitignore"), at, lines);
      }
    }
    addLines(folder.resolve(".gitignore"), folder, lines);
    return new GitIgnore(repository, lines, false);
  }

  /** What holds in a folder that lies right in this one. */
  public GitIgnore entering(Path folder) {
    List<Line> all = new ArrayList<>(lines);
    addLines(folder.resolve(".gitignore"), folder, all);
    return new GitIgnore(repository, all, fitsPattern(folder, true));
  }

  /** For a file or folder that lies right in this one. */
  public boolean ignores(Path path, boolean isFolder) {
    return fitsPattern(path, isFolder)
        && (repository == null
            || !repository
                .index()
                .tracks(String.join("/", namesOf(repository.top, path)), isFolder));
  }

  /** The last line that fits decides. */
  private boolean fitsPattern(Path path, boolean isFolder) {
    boolean ignoresCase = repository != null && repository.config.ignoresCase();
    Map<Path, List<String>> namesByBase = new HashMap<>();
    for (int i = lines.size() - 1; i >= 0 && !ignoresAll; i--) {
      Line line = lines.get(i);
      if (line.glob.fits(
          namesByBase.computeIfAbsent(line.base, base -> namesOf(base, path)),
          isFolder,
          ignoresCase)) {
        return line.ignores;
      }
    }
    return ignoresAll;
  }

  private static List<String> namesOf(Path base, Path path) {
    List<String> names = new ArrayList<>();
    base.relativize(path).forEach(name -> names.add(asBytes(name.toString())));
    return names;
  }

  private static String asBytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  private static void addLines(Path file, Path base, List<Line> lines) {
    String text = new String(GitRepository.bytesOf(file), ISO_8859_1);
    for (String written :
        Text.split(
            text.startsWith(BYTE_ORDER_MARK) ? text.substring(BYTE_ORDER_MARK.length()) : text,
            '\n')) {
      String line =
          withoutTrailingSpaces(
              written.endsWith("\r") ? written.substring(0, written.length() - 1) : written);
      if (!line.isEmpty() && !line.startsWith("#")) {
        boolean negated = line.startsWith("!");
        lines.add(new Line(base, Glob.ofGit(negated ? line.substring(1) : line), !negated));
      }
    }
  }

  /** A space that a backslash escapes stays. */
  private static String withoutTrailingSpaces(String line) {
    int end = Text.skipBack(line, line.length(), 0, c -> c == ' ');
    int backslashes = end - Text.skipBack(line, end, 0, c -> c == '\\');
    return line.substring(0, Math.min(line.length(), end + backslashes % 2));
  }
}
