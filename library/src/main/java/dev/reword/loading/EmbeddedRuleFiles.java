package dev.reword.loading;

import static java.util.Objects.requireNonNull;

import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.UserInfo;
import dev.reword.io.InputFiles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Collects local rule files with all that they may include, for use where there are no files. */
public final class EmbeddedRuleFiles {
  private final RuleSources sources;
  private final Map<String, String> files = new LinkedHashMap<>();
  private final Consumer<String> warnings;
  private int roots;

  public EmbeddedRuleFiles(RuleSources sources, Consumer<String> warnings) {
    this.warnings = warnings;
    this.sources = sources;
  }

  /**
   * The texts by their names, which keep their places among each other but tell no more of the
   * machine.
   */
  public Map<String, String> files() {
    return files;
  }

  /** Adds a file and returns its name; for a folder, the list of its files' names. */
  public Object add(Path path) {
    Path real = InputFiles.realPath(path);
    List<Path> given =
        Files.isDirectory(real) ? RuleSources.filesIn(real, path.toString()) : List.of(real);
    Map<Path, String> texts = new LinkedHashMap<>();
    given.forEach(file -> collect(file, texts));
    Path base =
        Objects.requireNonNullElse(
            Objects.requireNonNullElse(given.get(0).getParent(), real).getParent(), real.getRoot());
    while (!startAll(texts.keySet(), base)) {
      base = requireNonNull(base.getParent());
    }
    Path root = base;
    String prefix = ++roots + "/";
    Function<Path, String> naming =
        file -> prefix + root.relativize(file).toString().replace('\\', '/');
    texts.forEach((file, text) -> files.put(naming.apply(file), text));
    return Files.isDirectory(real) ? given.stream().map(naming).toList() : naming.apply(real);
  }

  /** The name of a file that stays at its address. */
  public String addAddress(String address) {
    String normal = RuleSources.normalAddress(address);
    if (!UserInfo.of(address).isEmpty()) {
      warnOfLogin(normal);
    }
    return normal;
  }

  private void warnOfLogin(String name) {
    warnings.accept(name + ": the user and password of an address are left out of the script");
  }

  public String addText(String name, String text) {
    files.put(name, text);
    return name;
  }

  private static boolean startAll(Set<Path> files, Path base) {
    return files.stream().allMatch(file -> file.startsWith(base));
  }

  /** An include may be on at some page addresses only, so the files are searched, not run. */
  private void collect(Path file, Map<Path, String> texts) {
    RuleFile read = sources.read(file, file.toString());
    String text = IncludeReferences.textWithoutLogins(read);
    if (texts.put(file, text) != null) {
      return;
    }
    if (!text.equals(read.text())) {
      warnOfLogin(read.name());
    }
    IncludeReferences.in(read).stream()
        .flatMap(reference -> beside(file, reference))
        .filter(Files::isRegularFile)
        .forEach(included -> collect(included, texts));
  }

  private static Stream<Path> beside(Path file, String reference) {
    try {
      return Stream.of(file.resolveSibling(reference).normalize());
    } catch (InvalidPathException notAFile) {
      return Stream.of();
    }
  }
}
