package dev.reword.project;

import dev.reword.core.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * A pattern for paths, as in {@code .gitignore}. Without a slash before its end it fits a name at
 * any depth; with one, a path from the base folder. With a slash at its end it fits only folders.
 */
public final class Glob {
  private final List<String> parts;
  private final boolean onlyFolders;

  Glob(String pattern) {
    onlyFolders = pattern.endsWith("/");
    String path = onlyFolders ? pattern.substring(0, pattern.length() - 1) : pattern;
    parts = new ArrayList<>(Text.split(path.contains("/") ? path : "**/" + path, '/'));
    parts.removeIf(part -> part.isEmpty() || part.equals("."));
    if (!parts.isEmpty() && parts.get(parts.size() - 1).equals("**")) {
      // At the end, two stars stand for what is inside a folder, not for the folder.
      parts.add("*");
    }
  }

  /** The globs of a project file, in which {@code {a,b}} stands for either. */
  public static List<Glob> withAlternatives(List<String> patterns) {
    List<Glob> globs = new ArrayList<>();
    for (String pattern : patterns) {
      int close = pattern.indexOf('}');
      int open = pattern.lastIndexOf('{', close);
      if (open < 0) {
        globs.add(new Glob(pattern.equals(".") ? "**" : pattern));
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

  boolean fits(Path relative, boolean isFolder) {
    List<String> names = new ArrayList<>();
    relative.forEach(name -> names.add(name.toString()));
    return (isFolder || !onlyFolders)
        && fitsWithWildcards(
            parts, names.size(), "**", (part, index) -> fitsName(part, names.get(index)));
  }

  /** Whether this fits a file or one of the folders that it lies in. */
  boolean covers(Path relative) {
    for (int count = 1; count <= relative.getNameCount(); count++) {
      if (fits(relative.subpath(0, count), count < relative.getNameCount())) {
        return true;
      }
    }
    return false;
  }

  /** Whether this spells out the extension of the files that it fits. */
  boolean namesExtension() {
    return !parts.isEmpty() && parts.get(parts.size() - 1).matches(".*\\.\\w+");
  }

  private static boolean fitsName(String pattern, String name) {
    int[] characters = name.codePoints().toArray();
    return fitsWithWildcards(
        atoms(pattern),
        characters.length,
        "*",
        (atom, index) -> fitsCharacter(atom, characters[index]));
  }

  /** Goes back only to the last wildcard, so that no pattern takes exponential time. */
  private static boolean fitsWithWildcards(
      List<String> pattern, int length, String wildcard, BiPredicate<String, Integer> fitsAt) {
    int next = 0;
    int at = 0;
    int afterWildcard = -1;
    int retryAt = 0;
    while (at < length) {
      if (next < pattern.size() && pattern.get(next).equals(wildcard)) {
        afterWildcard = ++next;
        retryAt = at;
      } else if (next < pattern.size() && fitsAt.test(pattern.get(next), at)) {
        next++;
        at++;
      } else if (afterWildcard >= 0) {
        next = afterWildcard;
        at = ++retryAt;
      } else {
        return false;
      }
    }
    return pattern.subList(next, pattern.size()).stream().allMatch(wildcard::equals);
  }

  /** Cuts a name's pattern into stars and things that take one character each. */
  private static List<String> atoms(String pattern) {
    List<String> atoms = new ArrayList<>();
    for (int at = 0; at < pattern.length(); ) {
      int end = pattern.offsetByCodePoints(at, 1);
      if (pattern.charAt(at) == '\\' && end < pattern.length()) {
        end = pattern.offsetByCodePoints(end, 1);
      } else if (pattern.charAt(at) == '[') {
        end = Math.max(end, pattern.indexOf(']', at + 2) + 1);
      }
      atoms.add(pattern.substring(at, end));
      at = end;
    }
    return atoms;
  }

  private static boolean fitsCharacter(String atom, int c) {
    if (!atom.startsWith("[") || atom.length() == 1) {
      return atom.equals("?") || atom.codePointBefore(atom.length()) == c;
    }
    boolean negated = atom.startsWith("[!") || atom.startsWith("[^");
    int[] listed = atom.substring(negated ? 2 : 1, atom.length() - 1).codePoints().toArray();
    for (int i = 0; i < listed.length; i++) {
      int first = listed[i];
      i += i + 2 < listed.length && listed[i + 1] == '-' ? 2 : 0;
      if (c >= first && c <= listed[i]) {
        return !negated;
      }
    }
    return negated;
  }
}
