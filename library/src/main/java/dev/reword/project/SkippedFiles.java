package dev.reword.project;

import dev.reword.core.text.Text;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Counts the files that a search of a folder has passed over, to explain why it found nothing. */
final class SkippedFiles {
  private static final int MOST_NAMED = 3;

  private final Map<String, Integer> byExtension = new TreeMap<>();

  void add(Path file) {
    String name = file.getFileName().toString();
    int dot = name.lastIndexOf('.');
    if (dot != 0) {
      byExtension.merge(
          dot < 0 ? "without extension" : Text.lower(name.substring(dot)), 1, Integer::sum);
    }
  }

  /** The warning for a folder in which no document has been found. */
  String warningFor(String folder) {
    String start = (folder.isEmpty() ? "." : folder) + ": no documents found, so nothing was read";
    if (byExtension.isEmpty()) {
      return start
          + " (hidden, ignored and excluded files are left out, as are licences, lists that programs read, links and other repositories)";
    }
    String commonest =
        byExtension.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(MOST_NAMED)
            .map(entry -> entry.getValue() + " " + entry.getKey())
            .collect(Collectors.joining(", "));
    return start
        + " (skipped: "
        + commonest
        + (byExtension.size() > MOST_NAMED ? " and others" : "")
        + "); name such files, with --type if they have markup, or list them under \"files\" in reword.yml or in a section of .vale.ini";
  }
}
