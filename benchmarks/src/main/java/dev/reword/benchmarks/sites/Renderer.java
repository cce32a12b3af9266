package dev.reword.benchmarks.sites;

import dev.reword.benchmarks.measure.Peers;
import dev.reword.benchmarks.measure.ScratchFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** A dialect's own tool, which the script {@code benchmarks/sites/NAME/render} runs. */
enum Renderer {
  MKDOCS("mkdocs mkdocs-material-extensions python3-pymdownx"),
  VITEPRESS(""),
  MDX(""),
  PANDOC("pandoc"),
  HUGO("hugo"),
  JEKYLL("jekyll"),
  SPHINX("python3-sphinx python3-myst-parser python3-sphinx-inline-tabs"),
  ASCIIDOCTOR("asciidoctor"),
  LIBREOFFICE("libreoffice-impress libreoffice-writer");

  static final String MESSAGES = "renderer-messages.txt";

  private static final Path SCRIPTS = Peers.ROOT.toAbsolutePath().resolve("benchmarks/sites");

  /** Empty for a tool that comes from npm. */
  private final String debianPackages;

  Renderer(String debianPackages) {
    this.debianPackages = debianPackages;
  }

  /** Renders a project into a new folder, which also gets the tool's messages. */
  void render(Path project, Path pages) throws IOException, InterruptedException {
    install();
    // The scripts put settings and layouts of their own into the project.
    Path copy = ExternalPrograms.copy(project, pages.resolveSibling("rendering"));
    try {
      Files.createDirectories(pages);
      String messages =
          ExternalPrograms.run(copy, folder().resolve("render").toString(), pages.toString());
      Files.writeString(pages.resolve(MESSAGES), messages);
    } finally {
      ScratchFolders.delete(copy);
    }
  }

  /** Changes whenever the script or its settings do, so that kept pages are rendered again. */
  String checksum() throws IOException {
    CRC32 checksum = new CRC32();
    try (Stream<Path> files = Files.list(folder())) {
      for (Path file : files.sorted().toList()) {
        checksum.update(Files.readAllBytes(file));
      }
    }
    return Long.toHexString(checksum.getValue());
  }

  private Path folder() {
    return SCRIPTS.resolve(name().toLowerCase(Locale.ROOT));
  }

  private void install() throws IOException, InterruptedException {
    if (debianPackages.isEmpty()) {
      Peers.installFromNpm(SCRIPTS);
    } else {
      Peers.installFromDebian(debianPackages.split(" ", -1));
    }
  }
}
