package dev.reword.formats.nativerules;

import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.List;

/** The documents that a project file speaks of, as globs relative to its folder. */
public record FileGlobs(List<String> files, List<String> exclude) {
  public static FileGlobs in(RuleFile projectFile) {
    Fields root = Fields.of(projectFile.tree());
    return new FileGlobs(
        root.optional("files", FileGlobs::globs, List.of()),
        root.optional("exclude", FileGlobs::globs, List.of()));
  }

  private static List<String> globs(Node node) {
    return node.isNull() ? List.of() : node.texts();
  }
}
