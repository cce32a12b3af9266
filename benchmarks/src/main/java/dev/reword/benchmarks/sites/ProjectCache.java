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
public final class ProjectCache {
  private final Path folder;

  public ProjectCache(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  /** The documentation of the real project that has this name. */
  public Path sourcesOf(String project) throws IOException, InterruptedException {
    return sourcesOf(RealProject.named(project));
  }

  Path sourcesOf(RealProject project) throws IOException, InterruptedException {
    return fetch(project.name(), project.origin(), project.path());
  }

  /** A folder of a package, or a folder with one file of it. It is kept under the name. */
  public Path fetch(String name, PublishedPackage origin, String path)
      throws IOException, InterruptedException {
    Path sources = folder.resolve(keyOf(name, origin));
    if (!Files.exists(sources)) {
      Path scratch = Files.createTempDirectory(folder, "fetching");
      try {
        Path unpacked = origin.unpackIn(scratch).resolve(path).normalize();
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
    String key = keyOf(project.name(), project.origin());
    Path pages = folder.resolve(key + "-pages-" + project.renderer().checksum());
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

  private static String keyOf(String name, PublishedPackage origin) {
    return name + "-" + origin.version().replace(':', '-');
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
