package dev.reword.benchmarks.fuzz;

import dev.reword.git.GitIgnore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Asks what git ignores in a repository of which one file is made up. */
final class FuzzedRepository {
  private static final Path TOP = Path.of("repository").toAbsolutePath();

  private FuzzedRepository() {}

  static void walkWith(String file, byte[] content) throws IOException {
    if (!Files.exists(TOP)) {
      Files.createDirectories(TOP.resolve(".git"));
      Files.writeString(TOP.resolve(".git/HEAD"), "ref: refs/heads/main\n");
      // The index is read only for a path that is ignored.
      Files.writeString(TOP.resolve(".gitignore"), "a*\n");
    }
    Files.write(TOP.resolve(file), content);
    GitIgnore ignore = GitIgnore.in(TOP);
    ignore.ignores(TOP.resolve("a.md"), false);
    ignore.ignores(TOP.resolve("a"), true);
    ignore.entering(TOP.resolve("a")).ignores(TOP.resolve("a/b c"), false);
  }
}
