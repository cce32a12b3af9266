package dev.reword.links;

import dev.reword.core.text.Text;
import dev.reword.documents.DocumentFormat;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;

/** Names pages as sites do, whatever folder, extension or index file they are built from. */
final class PageNames {
  private static final Set<String> INDEX_NAMES = Set.of("index", "_index", "readme");

  private PageNames() {}

  /** The last step of a path, in lower case and without the extension of a document. */
  static String of(String path) {
    String name = lastStep(path);
    return DocumentFormat.ofFileName(name) == null
        ? name
        : name.substring(0, name.lastIndexOf('.'));
  }

  static String lastStep(String path) {
    return Text.lower(path.substring(path.lastIndexOf('/') + 1));
  }

  /**
   * Whether a path such as {@code ../index.html} only climbs, and so has no name of a page in it.
   */
  static boolean isNameless(String path) {
    return Text.split(path, '/').stream()
        .allMatch(step -> Text.all(step, c -> c == '.') || INDEX_NAMES.contains(of(step)));
  }

  static String of(Path file) {
    return of(Objects.toString(file.getFileName(), ""));
  }

  /** What a file, and every link to it, comes to: {@code a/b} for {@code a/b/index.html}. */
  static Path addressOf(Path file) {
    String name = of(file);
    Path folder = file.getParent();
    if (folder == null) {
      return file;
    }
    Path parent = folder.getParent();
    if (INDEX_NAMES.contains(name) && parent != null) {
      return parent.resolve(of(folder));
    }
    return folder.resolve(name);
  }
}
