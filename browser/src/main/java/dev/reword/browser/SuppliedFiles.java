package dev.reword.browser;

import dev.reword.core.rule.RewordFault;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFileFetcher;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/**
 * The rule files that the script has handed over, by address. It fetches nothing itself: it notes
 * what is wanted, and is asked again once the script has got that.
 */
final class SuppliedFiles implements RuleFileFetcher {
  /**
   * The addresses that have been asked for, and those whose newest text has been read without a
   * fault.
   */
  final Set<String> wanted = new LinkedHashSet<>();

  final Set<String> approved = new LinkedHashSet<>();

  private final Map<String, RuleFile> newest = new HashMap<>();
  private final Map<String, RuleFile> good = new HashMap<>();
  private final Map<String, String> failures = new HashMap<>();

  /** An empty text stands for none. */
  void put(String address, String newestText, String goodText, String failure) {
    newest.remove(address);
    good.remove(address);
    failures.put(address, failure);
    if (!goodText.isEmpty()) {
      good.put(address, new RuleFile(address, address, goodText));
    }
    if (failure.isEmpty() || !goodText.isEmpty()) {
      newest.put(
          address, new RuleFile(address, address, failure.isEmpty() ? newestText : goodText));
    }
  }

  RuleFile get(String address) {
    wanted.add(address);
    RuleFile file = newest.get(address);
    if (file == null) {
      throw new RewordFault(failures.getOrDefault(address, "it has not been fetched"));
    }
    return file;
  }

  @Override
  public RuleFile fetch(String reference, RuleFile from) {
    boolean embedded = from.identity().startsWith("file:");
    String address =
        resolve(reference, embedded || isRemote(from.identity()) ? from.identity() : "about:blank");
    if (!isRemote(address) && !(embedded && address.startsWith("file:"))) {
      throw new RewordFault("in a browser, only an http or https address can be included");
    }
    return get(address);
  }

  @Override
  public void markGood(RuleFile file) {
    if (isRemote(file.identity())) {
      approved.add(file.identity());
    }
  }

  @Override
  public @Nullable RuleFile lastGood(RuleFile faulty) {
    RuleFile older = good.get(faulty.identity());
    return older == null || older.text().equals(faulty.text()) ? null : older;
  }

  private static boolean isRemote(String address) {
    return address.startsWith("http://") || address.startsWith("https://");
  }

  @JSBody(
      params = {"reference", "base"},
      script = "try { return new URL(reference, base).href; } catch (e) { return ''; }")
  private static native String resolve(String reference, String base);
}
