package dev.reword.git;

import dev.reword.core.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A pattern for paths, as in {@code .gitignore}. Without a slash before its end it fits a name at
 * any depth; with one, a path from the base folder. With a slash at its end it fits only folders.
 */
public final class Glob {
  private final String path;
  private final List<NamePattern> names = new ArrayList<>();
  private final boolean onlyFolders;

  private Glob(String pattern, boolean isLenient) {
    onlyFolders = pattern.endsWith("/");
    path = onlyFolders ? pattern.substring(0, pattern.length() - 1) : pattern;
    if (!path.contains("/")) {
      names.add(NamePattern.ANY_DEPTH);
    }
    List<String> parts =
        new ArrayList<>(Text.split(path.startsWith("/") ? path.substring(1) : path, '/'));
    if (isLenient) {
      parts.removeIf(part -> part.isEmpty() || part.equals("."));
    }
    if (!parts.isEmpty()) {
      names.addAll(new NamePattern.PathReader(String.join("/", parts), isLenient).read());
    }
    if (!names.isEmpty() && names.get(names.size() - 1).equals(NamePattern.ANY_DEPTH)) {
      // At the end, two stars stand for what is inside a folder, not for the folder.
      names.add(NamePattern.ANY_NAME);
    }
  }

  /** A pattern just as git reads it, so that {@code ./a} fits nothing. */
  static Glob ofGit(String pattern) {
    return new Glob(pattern, false);
  }

  /** The globs of a project file, in which {@code {a,b}} stands for either. */
  public static List<Glob> withAlternatives(List<String> patterns) {
    List<Glob> globs = new ArrayList<>();
    for (String pattern : patterns) {
      int close = pattern.indexOf('}');
      int open = pattern.lastIndexOf('{', close);
      if (open < 0) {
        globs.add(new Glob(pattern.equals(".") ? "**" : pattern, true));
        continue;
      }
      for (String choice : Text.split(pattern.substring(open + 1, close), ',')) {
        globs.addAll(
            withAlternatives(
                List.of(pattern.substring(0, open) + choice + pattern.substring(close + 1))));
      }
    }
    return globs;
  }

  public boolean fits(Path relative, boolean isFolder) {
    List<String> parts = new ArrayList<>();
    relative.forEach(name -> parts.add(name.toString()));
    return fits(parts, isFolder, false);
  }

  boolean fits(List<String> parts, boolean isFolder, boolean ignoresCase) {
    return (isFolder || !onlyFolders)
        && NamePattern.fitsWithWildcards(
            names,
            parts.size(),
            NamePattern.ANY_DEPTH,
            (name, index) -> name.fits(parts.get(index), ignoresCase));
  }

  /** Whether this fits a file or one of the folders that it lies in. */
  public boolean covers(Path relative) {
    for (int count = 1; count <= relative.getNameCount(); count++) {
      if (fits(relative.subpath(0, count), count < relative.getNameCount())) {
        return true;
      }
    }
    return false;
  }

  /** Whether this spells out the extension of the files that it fits. */
  public boolean namesExtension() {
    return path.matches(".*\\.\\w+");
  }

  /** Whether this fits a file, and spells its name out. */
  public boolean namesFile(Path relative) {
    return fits(relative, false) && names.get(names.size() - 1).isLiteral();
  }
}
