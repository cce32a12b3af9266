package dev.reword.benchmarks.vale;

import dev.reword.benchmarks.sites.ProjectCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sixty real pages in one markup language, which the extension of their files names. */
record PageSet(String extension, List<Sample> samples) {
  static final List<PageSet> ALL =
      List.of(
          new PageSet(
              "md",
              List.of(
                  new Sample("jest", "[^/]+\\.md", 38), new Sample("systemd", "[^/]+\\.md", 22))),
          new PageSet("rst", List.of(new Sample("sphinx", "(?!changes).+\\.rst", 60))),
          new PageSet(
              "adoc",
              List.of(
                  new Sample("kakoune", "[^/]+\\.asciidoc", 18),
                  new Sample("git", "git[^/]*\\.txt", 42))));

  /** So many of a real project's files, evenly spread over those whose paths fit a pattern. */
  record Sample(String project, String pattern, int count) {}

  /**
   * One page of the set.
   *
   * @param original its path in its real project
   * @param path its path in a Vale project
   */
  record Page(String project, Path original, String path) {}

  List<Page> pages(ProjectCache cache) throws IOException, InterruptedException {
    List<Page> pages = new ArrayList<>();
    for (Sample sample : samples) {
      for (String file : filesOf(sample, cache.sourcesOf(sample.project()))) {
        String renamed = file.substring(0, file.lastIndexOf('.') + 1) + extension;
        pages.add(
            new Page(
                sample.project(),
                Path.of(file),
                String.join("/", ValeProject.PAGES, sample.project(), renamed)));
      }
    }
    return pages;
  }

  private static List<String> filesOf(Sample sample, Path sources) throws IOException {
    try (Stream<Path> files = Files.walk(sources)) {
      List<String> all =
          files
              .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
              .map(file -> sources.relativize(file).toString())
              .filter(path -> path.matches(sample.pattern()))
              .sorted()
              .toList();
      int count = Math.min(sample.count(), all.size());
      return IntStream.range(0, count).mapToObj(i -> all.get(i * all.size() / count)).toList();
    }
  }
}
