package dev.reword.project;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.rule.RewordFault;
import dev.reword.documents.DocumentFormat;
import dev.reword.io.InputFiles;
import dev.reword.links.LinkCache;
import dev.reword.links.LinkIndex;
import dev.reword.links.LinkingPage;
import dev.reword.links.SiteAddresses;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The links around the documents of one run. They are read once, if at all. Safe to share. */
final class RunLinks implements RunListener {
  private final DocumentRequest request;
  private final DocumentTypes types;
  private final List<DocumentSource> sources;
  private final Supplier<LinkScope> scope;
  private final Predicate<Path> skipped;
  private final Set<String> warnings = new ConcurrentSkipListSet<>();
  private final LinkCache cache = new LinkCache();
  private @Nullable LinkIndex index;

  /** The run's own {@code sources} count wherever they lie. */
  RunLinks(
      DocumentRequest request,
      DocumentTypes types,
      List<DocumentSource> sources,
      Supplier<LinkScope> scope,
      Predicate<Path> skipped) {
    this.request = request;
    this.types = types;
    this.sources = sources;
    this.scope = scope;
    this.skipped = skipped;
  }

  LinkContext around(DocumentSource source) {
    return source.path() == null
        ? LinkContext.NONE
        : LinkIndex.around(source.file(), source.name(), cache, this::index);
  }

  /** Tells the run's listener what could not be read. For the thread of that listener. */
  void reportWarnings() {
    warnings.forEach(request.listener()::warn);
    warnings.clear();
  }

  @Override
  public void failed(String name, String cause) {
    warn(LinkScope.unreadable(name, cause));
  }

  @Override
  public void warn(String warning) {
    warnings.add(warning);
  }

  private synchronized LinkIndex index() {
    if (index == null) {
      LinkScope around = scope.get();
      Map<Path, Supplier<@Nullable LinkingPage>> readings = new LinkedHashMap<>();
      for (DocumentSource source : sources) {
        // A pipe can be read only once.
        if (source.path() != null && Files.isRegularFile(source.file())) {
          readings.put(InputFiles.realPath(source.file()), () -> read(source, request.type()));
        }
      }
      for (DocumentSource source : around.documents(request.folder(), skipped, this)) {
        readings.putIfAbsent(InputFiles.realPath(source.file()), () -> read(source, null));
      }
      List<LinkingPage> pages =
          List.copyOf(readings.values()).parallelStream()
              .map(Supplier::get)
              .filter(Objects::nonNull)
              .toList();
      index = new LinkIndex(pages, SiteAddresses.of(around.folders()));
    }
    return index;
  }

  private @Nullable LinkingPage read(DocumentSource source, @Nullable String type) {
    DocumentFormat format = type != null ? DocumentFormat.valueOf(type) : types.of(source.name());
    if (format == null || !LinkingPage.mayLink(format)) {
      return null;
    }
    try {
      return LinkingPage.read(source.file(), source.name(), format, request.charset(), cache);
    } catch (RewordFault fault) {
      failed(source.name(), Objects.toString(fault.getMessage()));
      return null;
    }
  }
}
