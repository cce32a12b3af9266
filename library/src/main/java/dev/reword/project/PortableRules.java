package dev.reword.project;

import dev.reword.core.rule.BrowserLimit;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleSet;
import dev.reword.formats.RuleFormats;
import dev.reword.formats.packs.Packs;
import dev.reword.formats.reading.Settings;
import dev.reword.formats.tree.Json;
import dev.reword.formats.tree.TreeReader;
import dev.reword.loading.EmbeddedRuleFiles;
import dev.reword.loading.RuleSources;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Rules with the text of all their local files, for use where there are no files.
 *
 * @param inputs in running order: packs, addresses, and names among the {@code files}; a list is a
 *     folder
 */
public record PortableRules(
    List<Object> inputs, Map<String, String> files, Map<String, String> settings) {
  private static final List<String> ADDRESS_SETTINGS = List.of("json_url", "replacements");
  private static final List<String> GESTURE_SETTINGS = List.of("binds", "reload_config_event");

  /** Collects rules for a browser that lacks the tables of the grammar. */
  public static PortableRules of(RuleRequest request) {
    return of(request, false);
  }

  /** Collects rules for a browser. The local ones are loaded, so that their faults show now. */
  public static PortableRules of(RuleRequest request, boolean hasTables) {
    Map<String, String> settings = new LinkedHashMap<>(request.settings());
    List<String> names = new ArrayList<>(request.names());
    ADDRESS_SETTINGS.stream().map(settings::remove).filter(Objects::nonNull).forEach(names::add);
    if (names.isEmpty() && !request.singleRule().containsKey("find")) {
      names.add(request.nearestProjectFile());
    }
    warnOfLimits(loadLocal(request, names, settings), hasTables, request.warnings());
    EmbeddedRuleFiles embedded = new EmbeddedRuleFiles(request.newSources(), request.warnings());
    List<Object> inputs = new ArrayList<>();
    for (String name : names) {
      if (Packs.isPack(name)) {
        inputs.add(name);
      } else {
        inputs.add(
            RuleSources.isAddress(name)
                ? embedded.addAddress(name)
                : embedded.add(request.resolve(name)));
      }
    }
    if (!request.singleRule().isEmpty()) {
      inputs.add(
          embedded.addText(
              "find.json", Json.of("rules", List.of(request.singleRule())).toString()));
    }
    return new PortableRules(inputs, embedded.files(), settings);
  }

  private static RuleSet loadLocal(
      RuleRequest request, List<String> names, Map<String, String> settings) {
    Settings.of(settings).allowOnly(RuleFormats.settings());
    GESTURE_SETTINGS.stream()
        .filter(settings::containsKey)
        .forEach(name -> TreeReader.readJson(name, settings.getOrDefault(name, "")).mapping());
    RuleSources sources = request.newSources();
    request.addTo(sources, names.stream().filter(name -> !RuleSources.isAddress(name)).toList());
    boolean allLocal = names.stream().noneMatch(RuleSources::isAddress);
    return allLocal ? sources.finish(GESTURE_SETTINGS) : sources.finishPart();
  }

  private static void warnOfLimits(RuleSet rules, boolean hasTables, Consumer<String> warnings) {
    for (Map.Entry<BrowserLimit, List<Rule>> limited :
        BrowserLimit.in(rules, hasTables).entrySet()) {
      BrowserLimit limit = limited.getKey();
      String remedy = limit == BrowserLimit.TABLES ? " without --grammar" : "";
      for (Rule rule : limited.getValue()) {
        warnings.accept(
            "rule \"%s\" %s, and does not run in a browser%s"
                .formatted(rule.id(), limit.reason, remedy));
      }
    }
  }
}
