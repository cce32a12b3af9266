package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.project.RuleRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which rules to use. */
final class RuleOptions {
  /** The options, of these and of {@link DocumentOptions}, that matter only where rules run. */
  static final List<String> FOR_RUNNING_RULES =
      List.of("--find", "--replace", "--inflect", "--doubtful", "--seed");

  @Option(
      names = {"-r", "--rules"},
      paramLabel = "RULES",
      description =
          "A rule file, a folder of them, an http(s) address, or pack:NAME; repeatable. Default: the nearest"
              + " reword.yml.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--disable",
      paramLabel = "ID",
      description = "Drop the rules with this id, in which * is any text; repeatable.")
  List<String> disabled = new ArrayList<>();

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

  @Option(names = "--doubtful", description = "Make doubtful edits too, and hold none back.")
  boolean doubtful;

  RuleRequest request(Console console) {
    Map<String, String> singleRule = new LinkedHashMap<>();
    putIfGiven(singleRule, "find", find);
    putIfGiven(singleRule, "replace", replace);
    putIfGiven(singleRule, "inflect", inflect);

    Map<String, String> allSettings = SettingArguments.of(settings);
    putIfGiven(allSettings, "from", from);
    putIfGiven(allSettings, "to", to);
    putIfGiven(allSettings, "replaceBothWays", bothWays ? "true" : null);
    putIfGiven(allSettings, "suggestionMode", suggest ? "true" : null);
    putIfGiven(allSettings, "doubtful", doubtful ? "true" : null);
    return new RuleRequest(
        console.folder(), files, singleRule, disabled, format, url, allSettings, console::warn);
  }

  private static void putIfGiven(Map<String, String> values, String key, @Nullable String value) {
    if (value != null) {
      values.put(key, value);
    }
  }
}
