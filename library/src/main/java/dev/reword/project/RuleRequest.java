package dev.reword.project;

import dev.reword.core.rule.RewordFault;
import dev.reword.formats.packs.Packs;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.Settings;
import dev.reword.grammar.replacy.ReplacyExtensions;
import dev.reword.io.InputFiles;
import dev.reword.loading.RuleSources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rules that a user asks for, before they are read. Without names or a single rule, they are
 * those of the nearest project file.
 *
 * @param folder the absolute folder from which names are resolved
 * @param names files, folders, addresses and packs, in running order
 * @param singleRule the keys of one more native rule; empty for none
 * @param disabled the ids of rules to drop, in which {@code *} stands for any text
 * @param format null to detect that of each file
 * @param url the page address; empty for none
 */
public record RuleRequest(
    Path folder,
    List<String> names,
    Map<String, String> singleRule,
    List<String> disabled,
    @Nullable String format,
    String url,
    Map<String, String> settings,
    Consumer<String> warnings) {

  public RuleRequest {
    settings = new LinkedHashMap<>(settings);
    // A path that is typed is first looked for where the user stands, then beside the rule file.
    settings.computeIfPresent(
        "forms_lookup",
        (key, name) -> {
          Path typed = InputFiles.resolve(folder, name);
          return Files.isRegularFile(typed) ? typed.toString() : name;
        });
  }

  /** The named rules with nothing else, or without names those of the folder's project. */
  public RuleRequest(Path folder, List<String> names, Consumer<String> warnings) {
    this(folder, names, Map.of(), List.of(), null, "", Map.of(), warnings);
  }

  /** The same rules for another page address, with settings that override these. */
  public RuleRequest with(String newUrl, Map<String, String> overrides) {
    Map<String, String> all = new LinkedHashMap<>(settings);
    all.putAll(overrides);
    return new RuleRequest(folder, names, singleRule, disabled, format, newUrl, all, warnings);
  }

  /** Loads all rules, so that a fault in them shows before any document is touched. */
  public ProjectRules load() {
    return load(newSources(), namesOrProjectFile());
  }

  /** The same for work on the rules of every page address, which needs none to be given. */
  public ProjectRules loadForAllUrls() {
    RuleSources sources = newSources();
    return new ProjectRules(sources, url, addTo(sources, namesOrProjectFile()));
  }

  /** The same for work that can do without rules. */
  public ProjectRules loadIfAny() {
    return namesNoRules() && ProjectFile.nearest(folder) == null ? none() : load();
  }

  /** The same for work that uses only custom tags, and need not fail for a Vale style. */
  public ProjectRules loadForTags() {
    return namesNoRules() && ProjectFile.nearestOwn(folder) == null ? none() : load();
  }

  private ProjectRules none() {
    return ProjectRules.none(newSources(), Settings.of(settings).extraText());
  }

  /**
   * Loads the rules for a server, which does so again whenever one of their files changes.
   *
   * @param projectFile what {@link #projectFileFor} has given
   * @param unsaved is told of each file and folder that is read, and may give a text to take its
   *     place
   */
  public ProjectRules loadThrough(
      @Nullable Path projectFile, Function<Path, @Nullable String> unsaved) {
    RuleSources sources = newSources();
    sources.readThrough(unsaved);
    return load(sources, projectFile == null ? names : List.of(projectFile.toString()));
  }

  /** The project file for a document, or for null that of the folder; null if none is used. */
  public @Nullable Path projectFileFor(@Nullable Path document) {
    if (!namesNoRules()) {
      return null;
    }
    Path parent = document == null ? null : document.getParent();
    Path own = parent == null ? null : ProjectFile.nearest(parent);
    return own != null ? own : ProjectFile.nearest(folder);
  }

  /** The named rule files as they are, for showing them. */
  public List<RuleFile> readFiles() {
    RuleSources sources = newSources();
    return names.stream()
        .map(
            name ->
                RuleSources.isAddress(name)
                    ? sources.download(name)
                    : sources.read(resolve(name), name))
        .toList();
  }

  private ProjectRules load(RuleSources sources, List<String> chosen) {
    ProjectFile projectFile = addTo(sources, chosen);
    sources.warnOfMissingUrl();
    return new ProjectRules(sources, url, projectFile);
  }

  /** Adds the chosen rules and the single one, and returns the first project file among them. */
  @Nullable ProjectFile addTo(RuleSources sources, List<String> chosen) {
    if (!singleRule.isEmpty() && !singleRule.containsKey("find")) {
      throw new RewordFault("--replace and --inflect need --find");
    }
    ProjectFile first = null;
    for (String name : chosen) {
      if (isProjectFile(name)) {
        RuleFile file = sources.read(resolve(name), name);
        sources.add(file);
        first =
            first != null ? first : ProjectFile.of(resolve(name), file, sources.notes(), folder);
      } else {
        sources.addNamed(name, this::resolve);
      }
    }
    if (!singleRule.isEmpty()) {
      sources.addRule("--find", singleRule);
    }
    sources.disable(disabled);
    return first;
  }

  RuleSources newSources() {
    return new RuleSources(format, settings, url, ReplacyExtensions.NONE, warnings);
  }

  String nearestProjectFile() {
    Path file = ProjectFile.nearest(folder);
    if (file == null) {
      throw new RewordFault(
          "no rules: give -r RULES or --find TEXT, or write a reword.yml with \"reword init\"");
    }
    return folder.relativize(file).toString();
  }

  Path resolve(String name) {
    return InputFiles.resolve(folder, name);
  }

  private boolean isProjectFile(String name) {
    return !RuleSources.isAddress(name)
        && !Packs.isPack(name)
        && ProjectFile.isNamedAsOne(resolve(name));
  }

  private List<String> namesOrProjectFile() {
    return namesNoRules() ? List.of(nearestProjectFile()) : names;
  }

  private boolean namesNoRules() {
    return names.isEmpty() && singleRule.isEmpty();
  }
}
