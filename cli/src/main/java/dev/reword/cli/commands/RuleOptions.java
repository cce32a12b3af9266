package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.files.ProjectFile;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.RuleSet;
import dev.reword.formats.packs.Packs;
import dev.reword.formats.reading.RuleFile;
import dev.reword.grammar.replacy.ReplacyExtensions;
import dev.reword.wiring.RuleSources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which rules to use. */
final class RuleOptions {
  /**
   * Rules that have been loaded.
   *
   * @param all the rules for every page address
   */
  record Chosen(RuleSet all, String url, RuleSources sources, @Nullable ProjectFile projectFile) {
    RuleSet inForce() {
      return all.at(url);
    }
  }

  @Option(
      names = {"-r", "--rules"},
      paramLabel = "RULES",
      description =
          "A rule file, a folder of them, an http(s) address, or pack:NAME; repeatable. Default: the nearest"
              + " reword.yml.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--rules-format",
      paramLabel = "FORMAT",
      description = "The format of the rule files. Default: detected.")
  @Nullable String format;

  @Option(
      names = "--find",
      paramLabel = "TEXT",
      description = "One rule without a file: what to find.")
  @Nullable String find;

  @Option(names = "--replace", paramLabel = "TEXT", description = "What to write for --find.")
  @Nullable String replace;

  @Option(
      names = "--inflect",
      paramLabel = "POS",
      description = "Match and write every form of --find: noun, verb or adjective.")
  @Nullable String inflect;

  @Option(
      names = "--url",
      paramLabel = "ADDRESS",
      description = "The page address for rules that are on only at some. It is not fetched.")
  String url = "";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A setting of the rules' format; repeatable.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "KEY",
      description = "The dictionary key or glossary language to replace.")
  @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "KEY",
      description = "The dictionary key or glossary language to write.")
  @Nullable String to;

  @Option(names = "--both-ways", description = "Swap a dictionary's terms in both directions.")
  boolean bothWays;

  @Option(names = "--suggest", description = "Mark a dictionary's terms, but do not replace them.")
  boolean suggest;

  /** The named rule files as they are, for a command that shows them. */
  List<RuleFile> read(Console console) {
    RuleSources sources = newSources(console);
    return files.stream()
        .map(
            name ->
                RuleSources.isAddress(name)
                    ? sources.download(name)
                    : sources.read(console.resolve(name), name))
        .toList();
  }

  /** For a command that has no rules. */
  static Chosen none(Console console) {
    return new Chosen(RuleSet.EMPTY, "", new RuleOptions().newSources(console), null);
  }

  /** Loads the rules, if there are any, for a command that can do without rules. */
  Chosen loadIfAny(Console console) {
    boolean none = namesNoRules() && ProjectFile.fileAround(console.folder()) == null;
    return none ? new Chosen(RuleSet.EMPTY, url, newSources(console), null) : load(console);
  }

  /** Loads all rules, so that a fault in them shows before any document is touched. */
  Chosen load(Console console) {
    RuleSources sources = newSources(console);
    ProjectFile projectFile =
        addTo(sources, namesNoRules() ? List.of(nearestProject(console)) : files, console);
    return new Chosen(sources.finish(), url, sources, projectFile);
  }

  /** Adds the named rules and that of {@code --find}, and returns the first project among them. */
  @Nullable ProjectFile addTo(RuleSources sources, List<String> names, Console console) {
    if (find == null && (replace != null || inflect != null)) {
      throw new RewordFault("--replace and --inflect need --find");
    }
    ProjectFile projectFile = null;
    for (String name : names) {
      if (!RuleSources.isAddress(name)
          && !Packs.isPack(name)
          && console.resolve(name).endsWith(ProjectFile.FILE_NAME)) {
        RuleFile file = sources.read(console.resolve(name), name);
        sources.add(file);
        projectFile =
            projectFile != null ? projectFile : ProjectFile.of(console.resolve(name), file);
      } else {
        sources.addNamed(name, console::resolve);
      }
    }
    if (find != null) {
      sources.addRule("--find", singleRule(find));
    }
    return projectFile;
  }

  private boolean namesNoRules() {
    return files.isEmpty() && find == null && replace == null && inflect == null;
  }

  RuleSources newSources(Console console) {
    return new RuleSources(
        format,
        givenSettings(console),
        url,
        ReplacyExtensions.NONE,
        warning -> console.tell("warning: " + warning));
  }

  static String nearestProject(Console console) {
    Path project = ProjectFile.fileAround(console.folder());
    if (project == null) {
      throw new RewordFault(
          "no rules: give -r RULES or --find TEXT, or write a reword.yml with \"reword init\"");
    }
    return console.folder().relativize(project).toString();
  }

  Map<String, String> givenSettings(Console console) {
    Map<String, String> given = SettingArguments.of(settings);
    // A path that is typed is first looked for where the user stands, then beside the rule file.
    given.computeIfPresent(
        "forms_lookup",
        (key, name) ->
            Files.isRegularFile(console.resolve(name)) ? console.resolve(name).toString() : name);
    if (from != null) {
      given.put("from", from);
    }
    if (to != null) {
      given.put("to", to);
    }
    if (bothWays) {
      given.put("replaceBothWays", "true");
    }
    if (suggest) {
      given.put("suggestionMode", "true");
    }
    return given;
  }

  Map<String, String> singleRule(String phrase) {
    Map<String, String> keys = new LinkedHashMap<>(Map.of("find", phrase));
    if (replace != null) {
      keys.put("replace", replace);
    }
    if (inflect != null) {
      keys.put("inflect", inflect);
    }
    return keys;
  }
}
