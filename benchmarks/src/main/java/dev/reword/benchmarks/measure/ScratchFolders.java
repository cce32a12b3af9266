package dev.reword.benchmarks.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The folders in which measurements keep their inputs. */
public final class ScratchFolders {
  private ScratchFolders() {}

  public static Path create() throws IOException {
    return Files.createTempDirectory(Peers.ROOT.resolve("benchmarks/target"), "scratch");
  }

  /** Deletes a folder, if it exists, with all that it holds. */
  public static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
