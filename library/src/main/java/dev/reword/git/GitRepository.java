package dev.reword.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.io.InputFiles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A working tree of git, and where its own files lie. For one thread. */
public final class GitRepository {
  private static final int LIMIT_IN_MEGABYTES = 256;
  private static final String POINTER = "gitdir:";

  final Path top;
  final GitConfig config;

  private final Path ownFolder;
  private final Path commonFolder;
  private @Nullable GitIndex index;

  GitRepository(Path top, UnaryOperator<@Nullable String> environment) {
    this.top = top;
    // In a linked working tree or a submodule, .git is a file that names the folder.
    String pointer =
        Files.isRegularFile(top.resolve(".git")) ? textOf(top.resolve(".git")).strip() : "";
    ownFolder =
        resolve(
            top,
            pointer.startsWith(POINTER) ? pointer.substring(POINTER.length()).strip() : ".git");
    commonFolder = resolve(ownFolder, textOf(ownFolder.resolve("commondir")).strip());
    config = new GitConfig(ownFolder, commonFolder, environment);
  }

  /** The top of the working tree that holds a folder, or null. */
  public static @Nullable Path topOf(Path folder) {
    Path top = folder;
    while (top != null && !isTop(top)) {
      top = top.getParent();
    }
    return top;
  }

  public static boolean isTop(Path folder) {
    return Files.exists(folder.resolve(".git"));
  }

  /** The files of patterns that hold for the whole tree. The later ones win. */
  List<Path> excludeFiles() {
    return List.of(resolve(top, config.excludesFile()), commonFolder.resolve("info/exclude"));
  }

  GitIndex index() {
    if (index == null) {
      index = GitIndex.of(bytesOf(ownFolder.resolve("index")), config.hashLength());
    }
    return index;
  }

  /** A name that is no path leads to the folder itself, in which there is nothing to read. */
  static Path resolve(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      return folder;
    }
  }

  static String textOf(Path file) {
    return new String(bytesOf(file), UTF_8);
  }

  /** As to git, a file that is missing or cannot be read is empty. */
  static byte[] bytesOf(Path file) {
    return Files.isRegularFile(file) && Files.isReadable(file)
        ? InputFiles.read(file, LIMIT_IN_MEGABYTES)
        : new byte[0];
  }
}
