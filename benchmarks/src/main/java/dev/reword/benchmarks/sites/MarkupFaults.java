package dev.reword.benchmarks.sites;

import dev.reword.benchmarks.sites.RenderedPage.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds what edits of any wording did to the markup of a real project, as its own tool sees it. */
public final class MarkupFaults {
  private MarkupFaults() {}

  /**
   * The pages that differ in anything but prose, and the links that broke.
   *
   * @param edited the file that takes the place of each path in the project
   * @param folder a new folder for the sources and the pages
   */
  public static List<String> after(
      Map<Path, Path> edited, String projectName, ProjectCache cache, Path folder)
      throws IOException, InterruptedException {
    RealProject project = RealProject.named(projectName);
    Files.createDirectories(folder);
    Path sources = ExternalPrograms.copy(cache.sourcesOf(project), folder.resolve("sources"));
    for (Map.Entry<Path, Path> page : edited.entrySet()) {
      Files.copy(
          page.getValue(), sources.resolve(page.getKey()), StandardCopyOption.REPLACE_EXISTING);
    }
    project.renderer().render(sources, folder.resolve("pages"));
    return between(
        RenderedSite.read(cache.pagesOf(project)), RenderedSite.read(folder.resolve("pages")));
  }

  static List<String> between(RenderedSite before, RenderedSite after) {
    SiteComparison result = new SiteComparison(withoutProse(before), withoutProse(after));
    Stream<String> links = result.brokenLinks().stream().map(link -> link + " is broken");
    return Stream.concat(result.differences().stream(), links).toList();
  }

  private static RenderedSite withoutProse(RenderedSite site) {
    SortedMap<String, RenderedPage> pages = new TreeMap<>(site.pages());
    pages.replaceAll(
        (path, page) -> {
          List<Token> markup = page.tokens().stream().filter(token -> !token.isProse()).toList();
          return new RenderedPage(markup, List.of(), page.links(), page.targets());
        });
    return new RenderedSite(pages);
  }
}
