package dev.reword.links;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.anchor.AnchorKeys;
import dev.reword.core.anchor.LinkContext;
import dev.reword.core.anchor.PlacedLink;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.text.Text;
import dev.reword.documents.DocumentFormat;
import dev.reword.io.InputFiles;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The links of all documents of a site, by the headings that they may point to. Safe to share. */
public final class LinkIndex {
  private static final AnchorKeys KEYS = new AnchorKeys(JvmPlatform.INSTANCE);

  /**
   * Where a link leads.
   *
   * @param file the path of the document that it names, or the end of that; null if it names none
   * @param page the last step of the address of the pages that it may mean; null for any page
   */
  private record Target(@Nullable Path file, @Nullable Path page) {
    static final Target ANYWHERE = new Target(null, null);

    boolean mayBe(Path document) {
      if (file != null) {
        return document.endsWith(file);
      }
      return page == null || PageNames.addressOf(document).endsWith(page);
    }
  }

  private record Entry(Path from, PlacedLink link, Target target) {}

  private final Set<Path> files = new HashSet<>();
  private final Set<Path> addresses = new HashSet<>();
  private final Set<String> includedFiles = new HashSet<>();
  private final Map<String, List<Entry>> byKey = new HashMap<>();
  private final SiteAddresses sites;

  public LinkIndex(List<LinkingPage> pages, SiteAddresses sites) {
    this.sites = sites;
    for (LinkingPage page : pages) {
      files.add(page.file());
      addresses.add(PageNames.addressOf(page.file()));
      includedFiles.addAll(page.includedFiles());
    }
    for (LinkingPage page : pages) {
      page.links().forEach(link -> add(page.file(), link));
    }
  }

  /** The surroundings of one file. The index is asked for only when they are. */
  public static LinkContext around(
      Path file, String name, LinkCache cache, Supplier<LinkIndex> index) {
    return new LinkContext() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public List<PlacedLink> ownLinks(String source, DocumentReader reader) {
        return cache.linksIn(source, reader, name);
      }

      @Override
      public boolean mayLeadBack(PlacedLink link) {
        Path real = InputFiles.realPath(file);
        LinkIndex known = index.get();
        Target target = known.targetOf(real, link);
        return target != null && (target.mayBe(real) || known.isIncluded(real));
      }

      @Override
      public List<PlacedLink> incoming(String key) {
        return index.get().incoming(file, key);
      }
    };
  }

  private List<PlacedLink> incoming(Path file, String key) {
    List<Entry> entries = byKey.get(key);
    if (entries == null) {
      return List.of();
    }
    Path real = InputFiles.realPath(file);
    boolean isIncluded = isIncluded(real);
    return entries.stream()
        .filter(entry -> !entry.from.equals(real) && (isIncluded || entry.target.mayBe(real)))
        .map(Entry::link)
        .toList();
  }

  /** The headings and links of a file that another takes in are published at that one's address. */
  private boolean isIncluded(Path file) {
    return includedFiles.contains(Text.lower(Objects.toString(file.getFileName())))
        || includedFiles.contains(PageNames.of(file));
  }

  private void add(Path from, PlacedLink link) {
    Target target = targetOf(from, link);
    if (target != null) {
      Entry entry = new Entry(from, link, target);
      KEYS.ofFragment(link.fragment())
          .forEach(key -> byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(entry));
    }
  }

  /** Null for a link to another site. */
  private @Nullable Target targetOf(Path from, PlacedLink link) {
    String written = link.path();
    if (written == null) {
      return Target.ANYWHERE;
    }
    if (link.namesHost()) {
      return sites.hold(written) ? Target.ANYWHERE : null;
    }
    int query = written.indexOf('?');
    String path = decoded(query < 0 ? written : written.substring(0, query));
    if (path.isEmpty()) {
      return isIncluded(from) ? Target.ANYWHERE : new Target(from, null);
    }
    try {
      return path.startsWith("/") ? Target.ANYWHERE : targetAt(from, path);
    } catch (InvalidPathException noFile) {
      return Target.ANYWHERE;
    }
  }

  /**
   * A path without the extension of a source is an address, which sites count from different
   * folders. So it may mean any page of that name. An HTML file may be built from a source.
   */
  private Target targetAt(Path from, String path) {
    Path named = from.resolveSibling(path).normalize();
    DocumentFormat format = DocumentFormat.ofFileName(path);
    if (files.contains(named) && format != DocumentFormat.HTML) {
      // Antora counts from the top of a module, and not from the folder of the link.
      return new Target(format == DocumentFormat.ASCIIDOC ? named.getFileName() : named, null);
    }
    if (PageNames.isNameless(path)) {
      return Target.ANYWHERE;
    }
    Path address = PageNames.addressOf(named);
    if (addresses.contains(address)) {
      return new Target(null, address.getFileName());
    }
    return Files.isRegularFile(named)
        ? new Target(InputFiles.realPath(named), null)
        : Target.ANYWHERE;
  }

  private static String decoded(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException strayPercent) {
      return path;
    }
  }
}
