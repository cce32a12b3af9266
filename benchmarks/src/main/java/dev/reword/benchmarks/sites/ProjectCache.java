package dev.reword.benchmarks.sites;

import dev.reword.benchmarks.measure.ScratchFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps each project as it was published, and the pages that are rendered of it. An entry is made
 * elsewhere and then moved into place, so an interrupted run leaves no half of one.
 */
final class ProjectCache {
  private final Path folder;

  ProjectCache(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  Path sourcesOf(RealProject project) throws IOException, InterruptedException {
    Path sources = folder.resolve(keyOf(project));
    if (!Files.exists(sources)) {
      Path scratch = Files.createTempDirectory(folder, "fetching");
      try {
        Path unpacked = project.origin().unpackIn(scratch).resolve(project.path()).normalize();
        if (Files.isRegularFile(unpacked)) {
          Path alone = Files.createDirectory(scratch.resolve("alone"));
          Files.move(unpacked, alone.resolve(unpacked.getFileName()));
          unpacked = alone;
        }
        restoreSources(unpacked);
        keep(unpacked, sources);
      } finally {
        ScratchFolders.delete(scratch);
      }
    }
    return sources;
  }

  Path pagesOf(RealProject project) throws IOException, InterruptedException {
    Path pages = folder.resolve(keyOf(project) + "-pages-" + project.renderer().checksum());
    if (!Files.exists(pages)) {
      Path scratch = Files.createTempDirectory(folder, "rendering");
      try {
        project.renderer().render(sourcesOf(project), scratch.resolve("pages"));
        keep(scratch.resolve("pages"), pages);
      } finally {
        ScratchFolders.delete(scratch);
      }
    }
    return pages;
  }

  /** Another run may have made the same entry meanwhile. */
  private static void keep(Path made, Path entry) throws IOException {
    if (!Files.exists(entry)) {
      Files.move(made, entry);
    }
  }

  private static String keyOf(RealProject project) {
    return project.name() + "-" + project.origin().version().replace(':', '-');
  }

  /** Debian compresses documents, and Sphinx adds {@code .txt} to the sources that it publishes. */
  private static void restoreSources(Path project) throws IOException, InterruptedException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(project)) {
      files = all.filter(file -> !Files.isSymbolicLink(file)).toList();
    }
    for (Path file : files) {
      String name = file.getFileName().toString();
      if (name.endsWith(".md.gz")) {
        ExternalPrograms.run(project, "gunzip", file.toString());
      } else if (name.endsWith(".rst.txt") || name.endsWith(".md.txt")) {
        Files.move(file, file.resolveSibling(name.substring(0, name.lastIndexOf('.'))));
      }
    }
  }
}
