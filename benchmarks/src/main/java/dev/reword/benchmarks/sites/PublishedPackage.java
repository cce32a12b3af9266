package dev.reword.benchmarks.sites;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One version of a package, which is fetched from wherever the machine's own tools look. */
public record PublishedPackage(Kind kind, String name, String version) {
  /** How a package is published. */
  public enum Kind {
    DEBIAN,
    DEBIAN_SOURCE,
    NPM
  }

  static PublishedPackage debian(String name, String version) {
    return new PublishedPackage(Kind.DEBIAN, name, version);
  }

  static PublishedPackage debianSource(String name, String version) {
    return new PublishedPackage(Kind.DEBIAN_SOURCE, name, version);
  }

  public static PublishedPackage npm(String name, String version) {
    return new PublishedPackage(Kind.NPM, name, version);
  }

  /** Downloads the package into an empty folder, and returns the top of its files. */
  Path unpackIn(Path folder) throws IOException, InterruptedException {
    switch (kind) {
      case DEBIAN -> {
        ExternalPrograms.run(folder, "apt-get", "-qq", "download", name + "=" + version);
        ExternalPrograms.run(folder, "dpkg-deb", "--extract", fileIn(folder, ".deb"), "package");
      }
      case DEBIAN_SOURCE -> {
        downloadSource(folder);
        ExternalPrograms.run(folder, "dpkg-source", "--extract", fileIn(folder, ".dsc"), "package");
      }
      case NPM -> {
        ExternalPrograms.run(folder, "npm", "pack", "--loglevel=error", name + "@" + version);
        ExternalPrograms.run(folder, "tar", "-xzf", fileIn(folder, ".tgz"));
      }
    }
    return folder.resolve("package");
  }

  /**
   * Few machines list sources. APT gets a list of its own, of the archives that it already uses.
   */
  private void downloadSource(Path folder) throws IOException, InterruptedException {
    String archives =
        ExternalPrograms.run(
            folder,
            "apt-get",
            "indextargets",
            "--format",
            "deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)",
            "Origin: Debian",
            "Identifier: Packages");
    Files.writeString(
        folder.resolve("sources.list"),
        archives.lines().distinct().collect(Collectors.joining("\n", "", "\n")));
    Files.createDirectories(folder.resolve("lists/partial"));
    String settings =
        """
        Dir::Etc::SourceList "FOLDER/sources.list";
        Dir::Etc::SourceParts "-";
        Dir::State::Lists "FOLDER/lists";
        Dir::Cache "FOLDER";
        """;
    Files.writeString(folder.resolve("apt.conf"), settings.replace("FOLDER", folder.toString()));
    ExternalPrograms.run(folder, "apt-get", "-qq", "-c", "apt.conf", "update");
    ExternalPrograms.run(
        folder,
        "apt-get",
        "-qq",
        "-c",
        "apt.conf",
        "source",
        "--download-only",
        name + "=" + version);
  }

  private static String fileIn(Path folder, String extension) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(Path::toString)
          .filter(file -> file.endsWith(extension))
          .findFirst()
          .orElseThrow(() -> new IOException("no " + extension + " file came into " + folder));
    }
  }
}
