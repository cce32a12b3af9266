package dev.reword.loading;

import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.UserInfo;
import dev.reword.net.HttpRequests;
import dev.reword.net.Login;
import dev.reword.net.WebAddresses;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gets rule files from http and https addresses, each once, and falls back on the last good copy. A
 * file's identity is its address, without user and password. For one thread.
 */
final class RemoteRuleFiles {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

  private final DownloadCache store;
  private final HttpRequests requests;
  private final Duration timeLimit;
  private final Consumer<String> warnings;
  private final Map<URI, DownloadedFile> inUse = new HashMap<>();

  /** By the identities of files, for what they include. */
  private final Map<String, Login> logins = new HashMap<>();

  RemoteRuleFiles(Consumer<String> warnings) {
    this(DownloadCache.ofUser(), new HttpRequests(System.getenv()), TIME_LIMIT, warnings);
  }

  RemoteRuleFiles(
      DownloadCache store, HttpRequests requests, Duration timeLimit, Consumer<String> warnings) {
    this.store = store;
    this.requests = requests;
    this.timeLimit = timeLimit;
    this.warnings = warnings;
  }

  /**
   * The file at an address, which is relative to {@code from} if that came from one.
   *
   * @param isFormatGiven whether the user has named the file's format
   */
  RuleFile fetch(String reference, @Nullable RuleFile from, boolean isFormatGiven) {
    URI address = resolve(reference, from);
    Login login = Login.in(reference, address, from == null ? null : logins.get(from.identity()));
    if (login != null) {
      logins.put(address.toString(), login);
    }
    String userInfo = UserInfo.of(reference);
    if (!userInfo.isEmpty()) {
      changeCache(address, () -> store.removeLogin(address, userInfo));
    }
    return inUse.computeIfAbsent(address, key -> download(key, login, isFormatGiven)).at(address);
  }

  private URI resolve(String reference, @Nullable RuleFile from) {
    try {
      return WebAddresses.resolve(from == null ? null : copyOf(from).location(), reference);
    } catch (URISyntaxException e) {
      if (from != null && !WebAddresses.isAddress(reference)) {
        throw new RewordFault("a file from an address may include only addresses");
      }
      String hint =
          UserInfo.of(reference).isEmpty()
              ? ""
              : " (in a password, write / as %2F, ? as %3F and # as %23)";
      throw new RewordFault("it is not a valid address" + hint);
    }
  }

  void approve(RuleFile file) {
    URI address = URI.create(file.identity());
    changeCache(address, () -> store.put(address, copyOf(file)));
  }

  private void changeCache(URI address, Runnable change) {
    try {
      change.run();
    } catch (RewordFault fault) {
      warnings.accept(address + ": not cached: " + fault.getMessage());
    }
  }

  @Nullable RuleFile lastGood(RuleFile faulty) {
    URI address = URI.create(faulty.identity());
    DownloadedFile stored = store.get(address);
    if (stored == null || stored.text().equals(copyOf(faulty).text())) {
      return null;
    }
    inUse.put(address, stored);
    return stored.at(address);
  }

  private DownloadedFile download(URI address, @Nullable Login login, boolean isFormatGiven) {
    DownloadedFile stored = store.get(address);
    DownloadedFile fresh;
    try {
      fresh = new Download(requests, stored, timeLimit).get(address, login);
    } catch (RewordFault fault) {
      if (stored == null) {
        throw fault;
      }
      warnings.accept(address + ": " + fault.getMessage() + "; using the last good copy");
      return stored;
    }
    if (stored == null) {
      if (FormatChange.isErrorMessage(fresh.at(address))) {
        warnings.accept(address + ": this looks like an error message, but is read as rules");
      }
      return fresh;
    }
    String change = FormatChange.between(stored.at(address), fresh.at(address), isFormatGiven);
    if (change == null) {
      return fresh;
    }
    warnings.accept(
        address
            + ": "
            + change
            + "; using the last good copy. To accept the change, delete "
            + store.fileOf(address));
    return stored;
  }

  private DownloadedFile copyOf(RuleFile file) {
    return requireNonNull(inUse.get(URI.create(file.identity())));
  }
}
