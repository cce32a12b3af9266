package dev.reword.benchmarks.sites;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.benchmarks.sites.RenderedPage.Target;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pages that a tool made of a project, by their paths. */
record RenderedSite(SortedMap<String, RenderedPage> pages) {
  private static final Pattern OTHER_SITE = Pattern.compile("^([a-zA-Z][\\w+.-]*:|//)");
  private static final Pattern PAGE_ENDING = Pattern.compile("(^|/)index\\.\\w+$|\\.\\w+$|/$");
  private static final Pattern ESCAPE = Pattern.compile("(%\\p{XDigit}{2})+");

  /** Where a link leads. */
  record Destination(String page, Target target) {}

  static RenderedSite read(Path folder) throws IOException {
    SortedMap<String, RenderedPage> pages = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String path = folder.relativize(file).toString();
        if (path.matches(".*\\.(html|fodt|fodp)")) {
          PageMarkup markup = path.endsWith(".html") ? new HtmlMarkup() : new FlatOdfMarkup();
          pages.put(path, PageReader.read(new String(Files.readAllBytes(file), UTF_8), markup));
        }
      }
    }
    return new RenderedSite(pages);
  }

  /**
   * The places that a link to a fragment leads to; none for another site or a missing fragment.
   * Sites rewrite paths, so where the path names no page, every page with that fragment counts.
   */
  List<Destination> follow(String from, String link) {
    int hash = link.indexOf('#');
    if (hash < 0 || OTHER_SITE.matcher(link).find()) {
      return List.of();
    }
    String fragment = decode(link.substring(hash + 1));
    List<Destination> destinations = new ArrayList<>();
    for (Map.Entry<String, RenderedPage> page : pagesAt(from, link.substring(0, hash)).entrySet()) {
      Target target = page.getValue().targets().get(fragment);
      if (target != null) {
        destinations.add(new Destination(page.getKey(), target));
      }
    }
    return destinations;
  }

  private Map<String, RenderedPage> pagesAt(String from, String path) {
    Path resolved = Path.of("/", from);
    if (!path.isEmpty()) {
      resolved = resolved.resolveSibling(path).normalize();
    }
    String stem = PAGE_ENDING.matcher(resolved.toString()).replaceFirst("");
    for (String candidate : List.of(resolved.toString(), stem + ".html", stem + "/index.html")) {
      RenderedPage page = pages.get(candidate.substring(1));
      if (page != null) {
        return Map.of(candidate.substring(1), page);
      }
    }
    return pages;
  }

  private static String decode(String fragment) {
    return ESCAPE
        .matcher(fragment)
        .replaceAll(escapes -> Matcher.quoteReplacement(URLDecoder.decode(escapes.group(), UTF_8)));
  }
}
