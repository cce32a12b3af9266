package dev.reword.browser;

import dev.reword.core.rule.BrowserLimit;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleSet;
import dev.reword.formats.RuleFormats;
import dev.reword.formats.RuleLoader;
import dev.reword.formats.packs.Packs;
import dev.reword.formats.reading.PatternLanguages;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.reading.RulesElsewhere;
import dev.reword.formats.reading.Settings;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Json;
import dev.reword.formats.tree.Node;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Rule files that are read together, under the same settings.
 *
 * @param inputs each has an {@code address}, a {@code folder} of addresses, or a {@code text} and
 *     its {@code name}
 * @param disabled the ids of rules to drop
 */
record RuleFileGroup(List<Node> inputs, List<String> disabled, String format, Settings settings) {
  /**
   * What reading has given.
   *
   * @param rules all that can run here, for any page address
   * @param isForOneUrl whether another address would give other rules
   * @param report what the reader is shown
   */
  record LoadResult(RuleSet rules, boolean isForOneUrl, Json report) {}

  static RuleFileGroup of(Node node) {
    Fields fields = Fields.of(node);
    return new RuleFileGroup(
        fields.required("inputs", Node::list),
        fields.optional("disable", Node::texts, List.of()),
        fields.optional("format", Node::text, ""),
        fields.optional("settings", Settings::in, Settings.NONE));
  }

  LoadResult load(SuppliedFiles suppliedFiles, String url, boolean hasTables) {
    List<String> warnings = new ArrayList<>();
    List<RuleFault.Problem> problems = new ArrayList<>();
    RuleLoader loader =
        new RuleLoader(ScriptPlatform.INSTANCE, languages(hasTables), settings, url, warnings::add);
    disabled.forEach(loader::disable);
    RuleSet rules = RuleSet.EMPTY;
    try {
      for (Node input : inputs) {
        addIfSupplied(Fields.of(input), loader, suppliedFiles, problems);
      }
      rules = loader.finish();
    } catch (RuleFault fault) {
      problems.addAll(fault.problems());
    } catch (RewordFault fault) {
      problems.add(problemOf(fault));
    }
    Map<BrowserLimit, List<Rule>> limited = BrowserLimit.in(rules, hasTables);
    Set<Rule> notRunning = Collections.newSetFromMap(new IdentityHashMap<>());
    limited.values().forEach(notRunning::addAll);
    RuleSet running = rules.only(rule -> !notRunning.contains(rule));
    Json report =
        Json.of("rules", running.rules().size())
            .and(
                "formats",
                rules.rules().stream().map(rule -> rule.info().format()).distinct().toList())
            .and("notRunning", limited.entrySet().stream().map(RuleFileGroup::limitReport).toList())
            .and("elsewhere", loader.notes().elsewhere().stream().map(RuleFileGroup::json).toList())
            .and("warnings", warnings)
            .and("errors", problems.stream().map(Json::ofProblem).toList());
    return new LoadResult(running, loader.hasUsedUrl(), report);
  }

  /** An address that gives no file does not stop the other inputs. */
  private void addIfSupplied(
      Fields input, RuleLoader loader, SuppliedFiles files, List<RuleFault.Problem> problems) {
    String address = input.optional("address", Node::text, "");
    try {
      if (!address.isEmpty() && !Packs.isPack(address)) {
        files.get(address);
      }
    } catch (RewordFault fault) {
      problems.add(problemOf(fault));
      // Any of the settings may be for the missing file.
      loader.allowSettings(settings.values().keySet());
      return;
    }
    add(input, loader, files);
  }

  private static RuleFault.Problem problemOf(RewordFault fault) {
    return new RuleFault.Problem(FilePosition.of(""), Objects.toString(fault.getMessage()));
  }

  private static Json json(RulesElsewhere rules) {
    return Json.of("format", rules.format())
        .and("count", rules.count())
        .and("includes", rules.includes())
        .and("urls", rules.urls());
  }

  private static PatternLanguages languages(boolean hasTables) {
    return hasTables
        ? new PatternLanguages(MatchSyntax.STANDARD, PatternLanguages.NONE.replacy())
        : PatternLanguages.NONE;
  }

  private static Json limitReport(Map.Entry<BrowserLimit, List<Rule>> limited) {
    return Json.of("reason", limited.getKey().reason)
        .and("ids", limited.getValue().stream().map(Rule::id).toList());
  }

  private void add(Fields input, RuleLoader loader, SuppliedFiles suppliedFiles) {
    RuleFormat given = format.isEmpty() ? null : RuleFormats.named(format);
    if (input.has("text")) {
      loader.add(
          RuleFile.ofText(input.required("name", Node::text), input.required("text", Node::text)),
          given,
          suppliedFiles);
    } else if (input.has("folder")) {
      loader.addFolder(
          input.required("folder", Node::texts).stream().map(suppliedFiles::get).toList(),
          given,
          suppliedFiles);
    } else if (Packs.isPack(input.required("address", Node::text))) {
      loader.addPack(input.required("address", Node::text));
    } else {
      loader.add(suppliedFiles.get(input.required("address", Node::text)), given, suppliedFiles);
    }
  }
}
