package dev.reword.cli.commands;

import dev.reword.browser.userscript.Userscript;
import dev.reword.cli.console.Console;
import dev.reword.core.rule.Rule;
import dev.reword.formats.RuleFormats;
import dev.reword.formats.packs.Packs;
import dev.reword.formats.reading.Settings;
import dev.reword.formats.tree.Json;
import dev.reword.formats.tree.TreeReader;
import dev.reword.wiring.EmbeddedRuleFiles;
import dev.reword.wiring.RuleSources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code reword userscript}. */
@Command(
    name = "userscript",
    header = "Print a userscript that rewrites web pages by the given rules.",
    description = "%nLocal rule files are embedded. Addresses are loaded when the script runs.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {"%nExample:", "  reword userscript -r names.json > reword.user.js"})
final class UserscriptCommand implements Subcommand {
  private static final List<String> ADDRESS_SETTINGS = List.of("json_url", "replacements");
  private static final List<String> GESTURE_SETTINGS = List.of("binds", "reload_config_event");

  @Mixin final RuleOptions ruleOptions = new RuleOptions();

  private final Console console;

  UserscriptCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    Map<String, String> settings = ruleOptions.givenSettings(console);
    List<String> names = new ArrayList<>(ruleOptions.files);
    ADDRESS_SETTINGS.stream().map(settings::remove).filter(Objects::nonNull).forEach(names::add);
    if (names.isEmpty() && ruleOptions.find == null) {
      names.add(RuleOptions.nearestProject(console));
    }
    check(names, settings);
    EmbeddedRuleFiles embedding = new EmbeddedRuleFiles(ruleOptions.newSources(console));
    List<Object> inputs = new ArrayList<>();
    for (String name : names) {
      inputs.add(
          Packs.isPack(name)
              ? name
              : RuleSources.isAddress(name)
                  ? RuleSources.normalAddress(name)
                  : embedding.add(console.resolve(name)));
    }
    if (ruleOptions.find != null) {
      inputs.add(
          embedding.addText(
              "find.json",
              Json.of("rules", List.of(ruleOptions.singleRule(ruleOptions.find))).toString()));
    }
    console
        .out()
        .print(
            new Userscript(
                    RewordCommand.version(),
                    inputs,
                    embedding.files(),
                    settings,
                    Objects.toString(ruleOptions.format, ""))
                .text());
    return ExitStatus.OK;
  }

  /** Reads the local rules, so that their faults show now and not in the browser. */
  private void check(List<String> names, Map<String, String> settings) {
    Settings.of(settings).allowOnly(RuleFormats.settings());
    GESTURE_SETTINGS.stream()
        .filter(settings::containsKey)
        .forEach(name -> TreeReader.readJson(name, settings.getOrDefault(name, "")).mapping());
    RuleSources sources = ruleOptions.newSources(console);
    ruleOptions.addTo(
        sources, names.stream().filter(name -> !RuleSources.isAddress(name)).toList(), console);
    boolean allLocal = names.stream().noneMatch(RuleSources::isAddress);
    for (Rule rule : sources.finish(allLocal ? GESTURE_SETTINGS : RuleFormats.settings()).rules()) {
      if (rule.needsGrammar()) {
        console.tell(
            "warning: rule \"" + rule.id() + "\" needs the tagger, and does not run in a browser");
      }
    }
  }
}
