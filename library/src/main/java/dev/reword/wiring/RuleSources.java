package dev.reword.wiring;

import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.rule.Place;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.text.Text;
import dev.reword.formats.RuleFormats;
import dev.reword.formats.RuleLoader;
import dev.reword.formats.reading.Fetcher;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.reading.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads the rules that a user names into one rule set. For one thread. */
public final class RuleSources {
  private static final List<String> EXTENSIONS = List.of(".yml", ".yaml", ".json", ".jsonc");

  private final @Nullable RuleFormat format;
  private final RuleLoader loader;

  /** With {@code formatName} null, each file's format is detected. */
  public RuleSources(
      @Nullable String formatName, Map<String, String> settings, Consumer<String> warnings) {
    format = formatName == null ? null : RuleFormats.named(formatName);
    loader = new RuleLoader(JvmPlatform.INSTANCE, Settings.of(settings), warnings);
  }

  /** Adds the file, or folder of files, that the user knows as {@code name}. */
  public void addPath(Path path, String name) {
    if (!Files.isDirectory(path)) {
      loader.add(read(path, name), format, new LocalFiles());
      return;
    }
    for (Path file : ruleFilesIn(path, name)) {
      addPath(file, Path.of(name).resolve(file.getFileName().toString()).toString());
    }
  }

  public void addText(String name, String text) {
    loader.add(new RuleFile(name, name + "\n" + text, text), format, Fetcher.NOTHING);
  }

  /** Adds one native rule that is given as keys with values. */
  public void addRule(String name, Map<String, String> keys) {
    loader.addRule(name, keys);
  }

  public RuleSet finish() {
    return loader.finish();
  }

  /** Whether rules were read from this file. */
  public boolean hasRead(Path file) {
    return loader.files().contains(LocalFiles.realPath(file).toString());
  }

  public static RuleFile read(Path file, String name) {
    try {
      return LocalFiles.read(file, name);
    } catch (RewordFault fault) {
      throw new RuleFault(Place.of(name), "cannot read the rules: " + fault.getMessage());
    }
  }

  private static List<Path> ruleFilesIn(Path folder, String name) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> files = entries.filter(RuleSources::looksLikeRuleFile).sorted().toList();
      if (files.isEmpty()) {
        throw new RuleFault(Place.of(name), "this folder holds no rule files");
      }
      return files;
    } catch (IOException e) {
      throw new RuleFault(Place.of(name), "cannot read the folder: " + Inputs.causeOf(e));
    }
  }

  private static boolean looksLikeRuleFile(Path file) {
    String name = Text.lower(file.getFileName().toString());
    return !name.startsWith(".")
        && EXTENSIONS.stream().anyMatch(name::endsWith)
        && Files.isRegularFile(file);
  }
}
