package dev.reword.requests;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.IncrementalChecker;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.rule.RewordFault;
import dev.reword.documents.DocumentFormat;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import dev.reword.grammar.replacy.ReplacyExtensions;
import dev.reword.io.FileChangeDetector;
import dev.reword.loading.RuleSources;
import dev.reword.project.ProjectRules;
import dev.reword.project.RuleRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Keeps the rules that requests have used lately, compiled. Safe to share. */
final class RuleCache {
  private static final int MOST_ENTRIES = 32;
  private static final long MOST_CHARACTERS = 16 << 20;

  /** A longer document would keep too much memory until the next check. */
  private static final int LONGEST_RECHECKED = 1 << 20;

  /** With {@code text} null, the server's own rules. */
  record Key(
      @Nullable String text,
      String name,
      @Nullable String format,
      @Nullable String url,
      Map<String, String> settings) {
    long size() {
      return toString().length();
    }
  }

  /** Compiled rules. */
  static final class Entry {
    final Engine engine;
    final MatchSyntax language;
    final List<String> warnings;
    private final FileChangeDetector changes;
    private final long size;
    private final AtomicReference<@Nullable IncrementalChecker> idle = new AtomicReference<>();

    private Entry(
        ProjectRules rules, List<String> warnings, FileChangeDetector changes, long size) {
      this.engine = rules.compile();
      this.language = rules.language();
      this.warnings = List.copyOf(warnings);
      this.changes = changes;
      this.size = size;
    }

    /** Someone who types sends much the same text again, so the last check's work is used. */
    List<SourceFinding> check(String text, DocumentFormat format, long seed) {
      IncrementalChecker checker =
          Objects.requireNonNullElseGet(idle.getAndSet(null), () -> new IncrementalChecker(engine));
      List<SourceFinding> findings =
          checker.check(text, format.reader(), seed, LinkContext.NONE, format.sampleFileName());
      idle.set(text.length() <= LONGEST_RECHECKED ? checker : null);
      return findings;
    }
  }

  private final RuleRequest ownRules;
  private final Map<Key, Entry> entries =
      new LinkedHashMap<>(MOST_ENTRIES, 0.75f, /* accessOrder= */ true);

  RuleCache(RuleRequest ownRules) {
    this.ownRules = ownRules;
  }

  Entry get(Key key) {
    Entry entry = lookUp(key);
    if (entry == null || entry.changes.hasChanged()) {
      entry = key.text == null ? ownRules(key) : postedRules(key, key.text);
      keep(key, entry);
    }
    return entry;
  }

  private Entry ownRules(Key key) {
    if (key.settings.containsKey("forms_lookup")) {
      throw new RewordFault("a request cannot name a file, as \"forms_lookup\" does");
    }
    FileChangeDetector changes = new FileChangeDetector();
    ProjectRules loaded =
        ownRules
            .with(Objects.toString(key.url, ownRules.url()), key.settings)
            .loadThrough(
                ownRules.projectFileFor(null),
                file -> {
                  changes.watch(file);
                  return null;
                });
    return new Entry(loaded, List.of(), changes, key.size());
  }

  private static Entry postedRules(Key key, String text) {
    List<String> warnings = new ArrayList<>();
    AtomicBoolean loading = new AtomicBoolean(true);
    String url = Objects.toString(key.url, "");
    RuleSources sources =
        new RuleSources(
            key.format,
            key.settings,
            url,
            ReplacyExtensions.NONE,
            warning -> {
              if (loading.get()) {
                warnings.add(warning);
              }
            });
    sources.addText(key.name, text);
    sources.warnOfMissingUrl();
    loading.set(false);
    return new Entry(
        new ProjectRules(sources, url, null), warnings, new FileChangeDetector(), key.size());
  }

  private synchronized @Nullable Entry lookUp(Key key) {
    return entries.get(key);
  }

  private synchronized void keep(Key key, Entry entry) {
    entries.put(key, entry);
    while (entries.size() > MOST_ENTRIES
        || entries.values().stream().mapToLong(kept -> kept.size).sum() > MOST_CHARACTERS) {
      entries.remove(entries.keySet().iterator().next());
    }
  }
}
