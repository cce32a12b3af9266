package dev.reword.benchmarks.vale;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A folder of Vale rules.
 *
 * @param kinds what each rule extends, by its id
 */
record ValeStyle(String name, Path folder, Map<String, String> kinds) {
  private static final Pattern EXTENDS = Pattern.compile("(?m)^extends:\\s*['\"]?(\\w+)");
  private static final Set<String> KINDS_LEFT_TO_VALE =
      Set.of("readability", "metric", "spelling", "script");

  /** The styles in a folder such as {@code StylesPath} names. */
  static List<ValeStyle> allIn(Path stylesPath) throws IOException {
    List<ValeStyle> styles = new ArrayList<>();
    for (Path folder : list(stylesPath)) {
      String name = folder.getFileName().toString();
      Map<String, String> kinds = Files.isDirectory(folder) ? kindsIn(folder, name) : Map.of();
      if (!kinds.isEmpty()) {
        styles.add(new ValeStyle(name, folder, kinds));
      }
    }
    return styles;
  }

  boolean staysWithVale(Alert alert) {
    return KINDS_LEFT_TO_VALE.contains(kindOf(alert));
  }

  /**
   * Whether this style asks to drop a doubled word, or to change only capitals, hyphens and spaces.
   * The capitals of a heading do not count, since it may hold names.
   */
  boolean isMechanical(Alert alert) {
    return switch (kindOf(alert)) {
      case "repetition" -> alert.hasSeveralWords();
      case "substitution", "existence" -> alert.suggestsRespelling();
      default -> false;
    };
  }

  private String kindOf(Alert alert) {
    return kinds.getOrDefault(alert.rule(), "");
  }

  private static Map<String, String> kindsIn(Path folder, String style) throws IOException {
    Map<String, String> kinds = new HashMap<>();
    for (Path file : list(folder)) {
      String name = file.getFileName().toString();
      if (name.endsWith(".yml")) {
        Matcher kind = EXTENDS.matcher(Files.readString(file));
        if (kind.find()) {
          kinds.put(style + "." + name.substring(0, name.lastIndexOf('.')), kind.group(1));
        }
      }
    }
    return kinds;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
