package dev.reword.browser;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.doubt.DocumentFacts;
import dev.reword.core.engine.Engine;
import dev.reword.core.rule.Pass;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.rule.RunawayRuleFault;
import dev.reword.core.text.TextEdit;
import dev.reword.formats.tree.Json;
import dev.reword.grammar.EnglishTagger;
import dev.reword.grammar.doubt.GrammarDoubts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rules of one reader, compiled for the page addresses that have been met lately. */
final class BrowserRules {
  private static final int MOST_KEPT = 16;

  /** The rules for a page address. Addresses with the same rules share one. */
  private final class Compiled {
    final int number;
    RuleSet rules;
    Engine engine;
    List<Json> reports = List.of();

    Compiled(int number, RuleSet rules) {
      this.number = number;
      this.rules = rules;
      this.engine = compile(rules);
    }
  }

  final SuppliedFiles suppliedFiles = new SuppliedFiles();
  private final Map<Integer, RuleFileGroup.LoadResult> forAllUrls = new HashMap<>();
  private final Map<String, Compiled> byUrl = new LinkedHashMap<>();
  private final List<String> stopped = new ArrayList<>();
  private List<RuleFileGroup> sources = List.of();
  private int compilations;
  private boolean hasTables;
  private List<String> tableFailures = List.of();

  void setSources(List<RuleFileGroup> newSources) {
    sources = newSources;
    forget();
  }

  void offerTables() {
    hasTables = true;
    forget();
  }

  void withdrawTables(String failure) {
    ScriptPlatform.warn("Reword: " + failure);
    tableFailures = List.of(failure);
    hasTables = false;
    forget();
  }

  /** Drops all that has been read, because a file has changed. */
  void forget() {
    forAllUrls.clear();
    byUrl.clear();
    stopped.clear();
    stopped.addAll(tableFailures);
    suppliedFiles.wanted.clear();
    suppliedFiles.approved.clear();
  }

  /** Reads the rules for a page address, and says how that went. */
  Json prepare(String url) {
    Compiled compiled = compiledFor(url);
    List<String> css = new ArrayList<>();
    for (Pass pass : compiled.rules.passes()) {
      if (pass instanceof Pass.Together together && !together.setup().css().isEmpty()) {
        css.add(together.setup().css());
      }
    }
    return Json.of("number", compiled.number)
        .and("idle", compiled.rules.passes().isEmpty())
        .and("css", String.join("\n", css))
        .and("wanted", suppliedFiles.wanted)
        .and("approved", suppliedFiles.approved)
        .and("sources", compiled.reports)
        .and("stopped", stopped);
  }

  /**
   * A rule that runs away is taken out, so that it costs its time only once.
   *
   * @param page what the source is a piece of; null if it stands alone
   */
  List<TextEdit> rewrite(
      String url, String source, DocumentReader reader, long seed, @Nullable DocumentFacts page) {
    Compiled compiled = compiledFor(url);
    while (true) {
      try {
        Engine engine = page == null ? compiled.engine : compiled.engine.asPartOf(page);
        return engine.rewrite(source, reader, seed).edits();
      } catch (RunawayRuleFault fault) {
        stopped.add(Objects.toString(fault.getMessage()));
        ScriptPlatform.warn("Reword: " + fault.getMessage());
        compiled.rules = compiled.rules.only(rule -> !rule.info().equals(fault.info()));
        compiled.engine = compile(compiled.rules);
      }
    }
  }

  private Compiled compiledFor(String url) {
    Compiled known = byUrl.get(url);
    if (known != null) {
      return known;
    }
    List<RuleFileGroup.LoadResult> loaded = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      loaded.add(
          forAllUrls.containsKey(i)
              ? forAllUrls.get(i)
              : sources.get(i).load(suppliedFiles, url, hasTables));
      if (!loaded.get(i).isForOneUrl()) {
        forAllUrls.put(i, loaded.get(i));
      }
    }
    RuleSet rules =
        RuleSet.join(loaded.stream().map(RuleFileGroup.LoadResult::rules).toList()).at(url);
    boolean shareable = forAllUrls.size() == sources.size();
    Compiled compiled =
        byUrl.values().stream()
            .filter(other -> shareable && other.rules.equals(rules))
            .findFirst()
            .orElseGet(() -> new Compiled(++compilations, rules));
    compiled.reports = loaded.stream().map(RuleFileGroup.LoadResult::report).toList();
    if (byUrl.size() >= MOST_KEPT) {
      byUrl.remove(byUrl.keySet().iterator().next());
    }
    byUrl.put(url, compiled);
    return compiled;
  }

  private Engine compile(RuleSet rules) {
    return new Engine(
        rules,
        ScriptPlatform.INSTANCE,
        () -> EnglishTagger.INSTANCE,
        hasTables ? GrammarDoubts::checks : List::of);
  }
}
