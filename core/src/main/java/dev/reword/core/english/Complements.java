package dev.reword.core.english;

import dev.reword.core.platform.Platform;
import dev.reword.core.text.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The patterns that may follow common words, as {@code complements.txt} names them. Safe to share.
 */
public final class Complements {
  public static final String NONE = "none";
  public static final String OBJECT = "obj";

  /** What the name of a pattern starts with if an object comes first. */
  public static final String AFTER_OBJECT = "obj-";

  private final Platform platform;
  private @Nullable Map<String, Set<String>> byWord;

  Complements(Platform platform) {
    this.platform = platform;
  }

  /** The patterns of a word or phrase in its base form; empty if it is not listed. */
  public Set<String> of(String base, WordClass wordClass) {
    return table().getOrDefault(Text.lower(wordClass.name() + " " + base), Set.of());
  }

  private synchronized Map<String, Set<String>> table() {
    if (byWord == null) {
      byWord = read(platform.table("complements.txt"));
    }
    return byWord;
  }

  private static Map<String, Set<String>> read(String text) {
    Map<String, Set<String>> table = new HashMap<>();
    String wordClass = "";
    for (String line : Text.split(text, '\n')) {
      int colon = line.indexOf(':');
      if (line.startsWith("[")) {
        wordClass = line.substring(1, line.indexOf(']'));
      } else if (colon > 0 && !line.startsWith("#")) {
        Set<String> patterns = new HashSet<>(Text.wordSet(line.substring(colon + 1)));
        if (patterns.contains("obj-inf")) {
          patterns.add("obj-be");
        }
        for (String word : Text.split(line.substring(0, colon), ',')) {
          table
              .computeIfAbsent(wordClass + " " + Text.trim(word), key -> new HashSet<>())
              .addAll(patterns);
        }
      }
    }
    return table;
  }
}
