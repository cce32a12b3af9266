package dev.reword.loading;

import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Text;
import dev.reword.formats.RuleFormats;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.tree.Node;
import dev.reword.formats.tree.TreeReader;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells when an address gives another kind of file than before. Any JSON object is a valid list of
 * pairs, so a server's error message does not show by failing to load.
 */
final class FormatChange {
  private static final Set<String> ERROR_KEYS =
      Text.wordSet("message msg error errors errormessage errordescription detail reason");
  private static final Set<String> KEYS_BESIDE_ERRORS =
      Text.wordSet(
          "status statuscode code errorcode ok success title type instance path timestamp data"
              + " details description documentationurl requestid traceid");

  private FormatChange() {}

  /**
   * What the address now gives in place of what; null if it is of the same kind, or has a fault
   * that loading it will show.
   *
   * @param isFormatGiven whether the user has named the format, so that none is detected
   */
  static @Nullable String between(RuleFile before, RuleFile now, boolean isFormatGiven) {
    if (before.text().equals(now.text()) || isErrorMessage(before) || Text.isBlank(before.text())) {
      return null;
    }
    if (isErrorMessage(now)) {
      return "the format has changed to what looks like an error message in JSON";
    }
    if (Text.isBlank(now.text())) {
      return "the file is now empty";
    }
    if (isFormatGiven) {
      return null;
    }
    try {
      String formatBefore = formatOf(before);
      String formatNow = formatOf(now);
      return formatBefore.equals(formatNow)
          ? null
          : "the format has changed from " + formatBefore + " to " + formatNow;
    } catch (RuleFault undetectable) {
      return null;
    }
  }

  /** Whether a file is a JSON object with only such keys as servers use to report an error. */
  static boolean isErrorMessage(RuleFile file) {
    Node.Mapping object = jsonObjectIn(file);
    if (object == null) {
      return false;
    }
    List<String> keys =
        object.entries().stream().map(entry -> Text.lower(entry.key()).replace("_", "")).toList();
    return keys.stream().anyMatch(ERROR_KEYS::contains)
        && keys.stream()
            .allMatch(key -> ERROR_KEYS.contains(key) || KEYS_BESIDE_ERRORS.contains(key));
  }

  /** A glossary is detected by its extension alone, whatever the text is. */
  private static String formatOf(RuleFile file) {
    boolean isTable = file.hasExtension("csv") || file.hasExtension("tsv");
    return isTable && jsonObjectIn(file) != null ? "JSON" : RuleFormats.of(file).name();
  }

  private static Node.@Nullable Mapping jsonObjectIn(RuleFile file) {
    try {
      return file.text().stripLeading().startsWith("{")
          ? TreeReader.readJson(file.name(), file.text()).mapping()
          : null;
    } catch (RuleFault notJson) {
      return null;
    }
  }
}
