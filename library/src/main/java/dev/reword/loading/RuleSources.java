package dev.reword.loading;

import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.text.Text;
import dev.reword.formats.LoadingNotes;
import dev.reword.formats.RuleFormats;
import dev.reword.formats.RuleLoader;
import dev.reword.formats.packs.Packs;
import dev.reword.formats.reading.PatternLanguages;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFileFetcher;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.reading.Settings;
import dev.reword.formats.reading.UserInfo;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import dev.reword.grammar.replacy.Replacy;
import dev.reword.grammar.replacy.ReplacyExtensions;
import dev.reword.io.InputFiles;
import dev.reword.net.WebAddresses;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads the rules that a user names into one rule set. For one thread. */
public final class RuleSources {
  private static final List<String> EXTENSIONS =
      List.of(".yml", ".yaml", ".json", ".jsonc", ".csv", ".tsv", ".txt");

  private final @Nullable RuleFormat format;
  private final RuleLoader loader;
  private final RuleFileReader files;
  private final RecordedSources recorded = new RecordedSources();
  private final RuleFileFetcher fetcher;

  /** With {@code formatName} null, each file's format is detected. */
  public RuleSources(
      @Nullable String formatName,
      Map<String, String> settings,
      String url,
      ReplacyExtensions extensions,
      Consumer<String> warnings) {
    format = formatName == null ? null : RuleFormats.named(formatName);
    loader =
        new RuleLoader(
            JvmPlatform.INSTANCE,
            new PatternLanguages(MatchSyntax.STANDARD, new Replacy(extensions)),
            Settings.of(settings),
            url,
            warnings);
    files = new RuleFileReader(() -> new RemoteRuleFiles(warnings), warnings);
    fetcher = recorded.recording(files);
  }

  /** Whether a name stands for an http or https address, and not for a path. */
  public static boolean isAddress(String name) {
    return WebAddresses.isAddress(name);
  }

  /**
   * Tells {@code unsaved} of each file and folder that is read. A text that it gives takes the
   * file's place.
   */
  public void readThrough(Function<Path, @Nullable String> unsaved) {
    files.unsaved = unsaved;
  }

  /** Adds the file, or folder of files, that the user knows as {@code name}. */
  public void addPath(Path path, String name) {
    if (!Files.isDirectory(path)) {
      add(read(path, name));
      return;
    }
    List<RuleFile> folder = readFolder(path, name);
    if (!loader.addFolder(folder, format, fetcher)) {
      throw new RuleFault(FilePosition.of(name), "this folder holds no rule files");
    }
    recorded.addFolder(folder);
  }

  /** Adds what {@code -r} can name: a pack, an address, or a path that {@code locate} resolves. */
  public void addNamed(String name, Function<String, Path> locate) {
    if (Packs.isPack(name)) {
      addPack(name);
    } else if (isAddress(name)) {
      addAddress(name);
    } else {
      addPath(locate.apply(name), name);
    }
  }

  public void addPack(String reference) {
    loader.addPack(reference);
    recorded.addPack(reference);
  }

  public void addAddress(String address) {
    add(download(address));
  }

  /** Adds a file that has come from {@link #read} or {@link #download}. */
  public void add(RuleFile file) {
    loader.add(file, format, fetcher);
    recorded.addFile(file);
  }

  public void addText(String name, String text) {
    RuleFile file = RuleFile.ofText(name, text);
    loader.add(file, format, RuleFileFetcher.NOTHING);
    recorded.addFile(file);
  }

  /** Adds again what other sources have added, and reads nothing. */
  public void addAll(RecordedSources earlier) {
    earlier.replay(loader, format);
  }

  /** The files, texts and packs that have been added one by one. */
  public RecordedSources recorded() {
    return recorded;
  }

  /** Adds one native rule that is given as keys with values. */
  public void addRule(String name, Map<String, String> keys) {
    loader.addRule(name, keys);
  }

  /** Drops the rules with these ids, in which {@code *} stands for any text. */
  public void disable(Collection<String> ids) {
    ids.forEach(loader::disable);
  }

  /** Names each file whose rules all wait for a page address, if none is given. */
  public void warnOfMissingUrl() {
    loader.warnOfMissingUrl();
  }

  public RuleSet finish() {
    return loader.finish();
  }

  /** The same, with settings allowed that none of these rules uses. */
  public RuleSet finish(Collection<String> otherSettings) {
    loader.allowSettings(otherSettings);
    return finish();
  }

  /** The same while the rules at addresses are missing, which may use any setting or id. */
  public RuleSet finishPart() {
    loader.allowSettings(RuleFormats.settings());
    return loader.finishPart();
  }

  /** An address in the form in which it is fetched, without user and password. */
  public static String normalAddress(String address) {
    try {
      return WebAddresses.resolve(null, address).toString();
    } catch (URISyntaxException e) {
      throw new RewordFault(UserInfo.removeFrom(address) + ": it is not a valid address");
    }
  }

  /** Match syntax with the custom tags of these rules. */
  public MatchSyntax language() {
    return (MatchSyntax) loader.language();
  }

  /** What the files have told beside their rules. */
  public LoadingNotes notes() {
    return loader.notes();
  }

  /** The real paths and addresses of all files that rules were read from. */
  public Set<String> filesRead() {
    return loader.files();
  }

  public RuleFile read(Path file, String name) {
    return naming(name, () -> files.read(file, name));
  }

  /** Reads a lexicon as tolerantly as a rule file. */
  public static RuleFile readLexicon(Path file, String name, Consumer<String> warnings) {
    try {
      return new RuleFileReader(() -> new RemoteRuleFiles(warnings), warnings).read(file, name);
    } catch (RewordFault fault) {
      throw new RuleFault(FilePosition.of(name), "cannot read the lexicon: " + fault.getMessage());
    }
  }

  public RuleFile download(String address) {
    return naming(address, () -> files.download(address, format != null));
  }

  private static RuleFile naming(String name, Supplier<RuleFile> reading) {
    try {
      return reading.get();
    } catch (RewordFault fault) {
      throw new RuleFault(
          FilePosition.of(UserInfo.removeFrom(name)),
          "cannot read the rules: " + fault.getMessage());
    }
  }

  private List<RuleFile> readFolder(Path folder, String name) {
    files.announce(folder);
    return filesIn(folder, name).stream()
        .map(file -> read(file, Path.of(name).resolve(folder.relativize(file)).toString()))
        .toList();
  }

  static List<Path> filesIn(Path folder, String name) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(RuleSources::mayBeRuleFile).sorted().toList();
    } catch (IOException e) {
      throw new RuleFault(
          FilePosition.of(name), "cannot read the folder: " + InputFiles.causeOf(e));
    }
  }

  private static boolean mayBeRuleFile(Path file) {
    String name = Text.lower(file.getFileName().toString());
    return !name.startsWith(".")
        && EXTENSIONS.stream().anyMatch(name::endsWith)
        && Files.isRegularFile(file);
  }
}
