package dev.reword.editor;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.rule.RewordFault;
import dev.reword.documents.DocumentFormat;
import dev.reword.io.InputFiles;
import dev.reword.links.LinkCache;
import dev.reword.links.LinkIndex;
import dev.reword.links.LinkingPage;
import dev.reword.links.SiteAddresses;
import dev.reword.project.DocumentSource;
import dev.reword.project.LinkScope;
import dev.reword.project.RunListener;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The links around the documents that are open in an editor. An open document counts as it stands
 * there, and any other as it is on disk. For one thread.
 */
final class EditorLinks implements RunListener {
  /** While someone types, a project's folders are searched no more often than this. */
  private static final Duration SEARCH_INTERVAL = Duration.ofSeconds(2);

  /** A file as it was read, with its time and size then. */
  private record SavedPage(List<Long> stamp, LinkingPage page) {}

  /** What is known of one scope. */
  private static final class Site {
    Map<Path, SavedPage> saved = Map.of();
    SiteAddresses addresses = new SiteAddresses(Set.of());
    Instant searched = Instant.MIN;
    List<LinkingPage> indexed = List.of();
    @Nullable LinkIndex index;
  }

  private final Path folder;
  private final Collection<EditorDocument> open;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private final Map<LinkScope, Site> sites = new HashMap<>();

  /** Documents are named from {@code folder}. The collection is a view of those that are open. */
  EditorLinks(Path folder, Collection<EditorDocument> open, Consumer<String> warnings) {
    this.warnings = warnings;
    this.folder = InputFiles.realPath(folder);
    this.open = open;
  }

  /** The surroundings of a document, for one check. */
  LinkContext around(EditorDocument document) {
    Path file = document.path;
    if (file == null) {
      return LinkContext.NONE;
    }
    Map<Path, LinkIndex> once = new HashMap<>();
    return LinkIndex.around(
        file,
        LinkScope.nameOf(file, folder),
        new LinkCache(),
        () -> {
          document.dependsOnLinks = true;
          return once.computeIfAbsent(file, this::indexAround);
        });
  }

  /** Makes the next check look at the disk again. */
  void expire() {
    sites.values().forEach(site -> site.searched = Instant.MIN);
  }

  private LinkIndex indexAround(Path file) {
    LinkScope scope = LinkScope.of(List.of(file), null);
    Site site = sites.computeIfAbsent(scope, absent -> new Site());
    if (Instant.now().minus(SEARCH_INTERVAL).isAfter(site.searched)) {
      search(scope, site);
    }
    Map<Path, LinkingPage> pages = new LinkedHashMap<>();
    site.saved.values().forEach(saved -> pages.put(saved.page.file(), saved.page));
    for (EditorDocument document : open) {
      Path path = document.path;
      if (path != null
          && (scope.folders().isEmpty() || scope.folders().stream().anyMatch(path::startsWith))) {
        document
            .linkingPage(LinkScope.nameOf(path, folder))
            .ifPresent(page -> pages.put(path, page));
      }
    }
    List<LinkingPage> current = List.copyOf(pages.values());
    if (site.index == null || !current.equals(site.indexed)) {
      site.indexed = current;
      site.index = new LinkIndex(current, site.addresses);
    }
    return site.index;
  }

  private void search(LinkScope scope, Site site) {
    Map<Path, SavedPage> saved = new LinkedHashMap<>();
    for (DocumentSource source : scope.documents(folder, path -> false, this)) {
      File file = source.file().toFile();
      List<Long> stamp = List.of(file.lastModified(), file.length());
      SavedPage known = site.saved.get(source.file());
      if (known != null && known.stamp.equals(stamp)) {
        saved.put(source.file(), known);
      } else {
        read(source).ifPresent(page -> saved.put(source.file(), new SavedPage(stamp, page)));
      }
    }
    SiteAddresses addresses = SiteAddresses.of(scope.folders());
    site.index = addresses.equals(site.addresses) ? site.index : null;
    site.addresses = addresses;
    site.saved = saved;
    site.searched = Instant.now();
  }

  private Optional<LinkingPage> read(DocumentSource source) {
    try {
      return Optional.ofNullable(DocumentFormat.ofFileName(source.name()))
          .map(
              format ->
                  LinkingPage.read(source.file(), source.name(), format, null, new LinkCache()));
    } catch (RewordFault fault) {
      failed(source.name(), Objects.toString(fault.getMessage()));
      return Optional.empty();
    }
  }

  @Override
  public void failed(String name, String cause) {
    warn(LinkScope.unreadable(name, cause));
  }

  @Override
  public void warn(String warning) {
    if (warned.add(warning)) {
      warnings.accept(warning);
    }
  }
}
