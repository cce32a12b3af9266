package dev.reword.loading;

import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.RuleFile;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gets rule files from http and https addresses, each once, and falls back on the last good copy. A
 * file's identity is its address. For one thread.
 */
final class RemoteRuleFiles {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

  private final DownloadCache store;
  private final Duration timeLimit;
  private final Consumer<String> warnings;
  private final Map<URI, DownloadedFile> inUse = new HashMap<>();

  RemoteRuleFiles(Consumer<String> warnings) {
    this(DownloadCache.ofUser(), TIME_LIMIT, warnings);
  }

  RemoteRuleFiles(DownloadCache store, Duration timeLimit, Consumer<String> warnings) {
    this.store = store;
    this.timeLimit = timeLimit;
    this.warnings = warnings;
  }

  static boolean isAddress(String reference) {
    String lower = Text.lower(reference);
    return lower.startsWith("http://") || lower.startsWith("https://");
  }

  /**
   * Resolves a reference as a browser would. The result is always an http or https address.
   *
   * @throws URISyntaxException if it would be anything else
   */
  static URI resolve(@Nullable URI base, String reference) throws URISyntaxException {
    URI relative = new URI(reference.replace(" ", "%20"));
    URI address =
        base == null
            ? relative
            : base.resolve(base.getPath().isEmpty() ? "/" : base.getRawPath()).resolve(relative);
    if (!isAddress(address.toString()) || address.getHost() == null) {
      throw new URISyntaxException(reference, "not an http or https address");
    }
    return new URI(address.toASCIIString());
  }

  /** The file at an address, which is relative to {@code from} if that came from one. */
  RuleFile fetch(String reference, @Nullable RuleFile from) {
    URI address;
    try {
      address = resolve(from == null ? null : copyOf(from).location(), reference);
    } catch (URISyntaxException e) {
      throw new RewordFault(
          from == null
              ? "it is not a valid address"
              : "a file from an address may include only addresses");
    }
    return fileOf(address, inUse.computeIfAbsent(address, this::download));
  }

  void approve(RuleFile file) {
    URI address = URI.create(file.identity());
    try {
      if (!copyOf(file).equals(store.get(address))) {
        store.put(address, copyOf(file));
      }
    } catch (RewordFault fault) {
      warnings.accept(file.name() + ": not cached: " + fault.getMessage());
    }
  }

  @Nullable RuleFile lastGood(RuleFile faulty) {
    URI address = URI.create(faulty.identity());
    DownloadedFile stored = store.get(address);
    if (stored == null || stored.text().equals(copyOf(faulty).text())) {
      return null;
    }
    inUse.put(address, stored);
    return fileOf(address, stored);
  }

  private DownloadedFile download(URI address) {
    DownloadedFile stored = store.get(address);
    try {
      return Download.of(address, stored, timeLimit);
    } catch (RewordFault fault) {
      if (stored == null) {
        throw fault;
      }
      warnings.accept(address + ": " + fault.getMessage() + "; using the last good copy");
      return stored;
    }
  }

  private DownloadedFile copyOf(RuleFile file) {
    return requireNonNull(inUse.get(URI.create(file.identity())));
  }

  private static RuleFile fileOf(URI address, DownloadedFile copy) {
    return new RuleFile(address.toString(), address.toString(), copy.text());
  }
}
