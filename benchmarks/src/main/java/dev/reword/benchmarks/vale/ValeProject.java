package dev.reword.benchmarks.vale;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.benchmarks.sites.ExternalPrograms;
import dev.reword.benchmarks.sites.ProjectCache;
import dev.reword.benchmarks.vale.PageSet.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * A folder as a team that uses Vale has it: a {@code .vale.ini}, a style, a vocabulary and pages.
 */
record ValeProject(Path folder, ValeStyle style, List<Page> pages) {
  static final String PAGES = "docs";

  private static final String SETTINGS =
      """
      StylesPath = styles
      MinAlertLevel = suggestion
      Vocab = Terms

      [*.%s]
      BasedOnStyles = Vale, %s
      Vale.Spelling = NO
      """;

  static ValeProject create(Path folder, ValeStyle style, PageSet set, ProjectCache cache)
      throws IOException, InterruptedException {
    Path terms = Files.createDirectories(folder.resolve("styles/config/vocabularies/Terms"));
    Files.write(terms.resolve("accept.txt"), BuiltInStyle.vocabulary());
    ExternalPrograms.copy(style.folder(), folder.resolve("styles").resolve(style.name()));
    Files.writeString(
        folder.resolve(".vale.ini"), SETTINGS.formatted(set.extension(), style.name()));
    List<Page> pages = set.pages(cache);
    for (Page page : pages) {
      Path file = folder.resolve(page.path());
      Files.createDirectories(file.getParent());
      Files.copy(cache.sourcesOf(page.project()).resolve(page.original()), file);
    }
    return new ValeProject(folder, style, pages);
  }

  /** Changes whenever a file does. */
  String checksum() throws IOException {
    CRC32 checksum = new CRC32();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        checksum.update(folder.relativize(file).toString().getBytes(UTF_8));
        checksum.update(Files.readAllBytes(file));
      }
    }
    return Long.toHexString(checksum.getValue());
  }
}
