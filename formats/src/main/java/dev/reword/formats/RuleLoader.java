package dev.reword.formats;

import dev.reword.core.document.ExtraText;
import dev.reword.core.pattern.LazyTokenPattern;
import dev.reword.core.pattern.PatternFault;
import dev.reword.core.pattern.PatternLanguage;
import dev.reword.core.pattern.TokenPattern;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleSet;
import dev.reword.formats.nativerules.NativeFormat;
import dev.reword.formats.nativerules.NativeRule;
import dev.reword.formats.packs.Packs;
import dev.reword.formats.reading.CoveredDocuments;
import dev.reword.formats.reading.PatternLanguages;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.ReplacyCompiler;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFileFetcher;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.reading.RulesElsewhere;
import dev.reword.formats.reading.Settings;
import dev.reword.formats.reading.UnrunRule;
import dev.reword.formats.reading.UserInfo;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Loads rule files one after another into one rule set. For one thread. */
public final class RuleLoader {
  private static final int MAX_INCLUDE_DEPTH = 32;

  private final Platform platform;
  private final ReplacyCompiler replacy;
  private final Settings settings;
  private final String url;
  private final Consumer<String> warnings;
  private final List<RuleSet> sets = new ArrayList<>();
  private final Set<String> filesRead = new LinkedHashSet<>();
  private final Map<String, Set<String>> openers = new HashMap<>();
  private final Map<String, RuleSet> loaded = new HashMap<>();
  private final RulePrecedence precedence = new RulePrecedence();
  private final DisabledIds disabled = new DisabledIds();
  private final Set<String> filesOffAtUrl = new LinkedHashSet<>();
  private final Set<String> knownSettings = new LinkedHashSet<>();
  private final List<Settings> givenSettings = new ArrayList<>();
  private final Set<ExtraText> extraText = EnumSet.noneOf(ExtraText.class);
  private final LoadingNotes notes = new LoadingNotes();
  private PatternLanguage language;
  private boolean usedUrl;

  /** Some formats collect their rules for one page address, {@code url}; it may be empty. */
  public RuleLoader(
      Platform platform,
      PatternLanguages languages,
      Settings settings,
      String url,
      Consumer<String> warnings) {
    this.platform = platform;
    this.language = languages.matchSyntax();
    this.replacy = languages.replacy();
    this.settings = settings;
    this.url = url;
    this.warnings = warnings;
    givenSettings.add(settings);
  }

  /**
   * Adds a file. One that has been added or included before is passed over.
   *
   * @param format null to detect it
   * @throws RuleFault if the file, or one that it includes, has faults
   */
  public void add(RuleFile file, @Nullable RuleFormat format, RuleFileFetcher fetcher) {
    sets.add(new FileContext(List.of(file), settings, fetcher, false).read(format));
  }

  /** Adds a built-in pack, named as in {@code pack:british}. */
  public void addPack(String reference) {
    add(Packs.file(reference), RuleFormats.named(NativeFormat.NAME), RuleFileFetcher.NOTHING);
  }

  /** Adds those files of a folder that are rule files, and says whether there were any. */
  public boolean addFolder(
      List<RuleFile> files, @Nullable RuleFormat format, RuleFileFetcher fetcher) {
    List<RuleFile> ruleFiles = RuleFormats.ruleFilesAmong(files);
    Map<String, RuleSet> byFile = new LinkedHashMap<>();
    for (RuleFile file : ruleFiles) {
      byFile.put(
          file.identity(), new FileContext(List.of(file), settings, fetcher, true).read(format));
    }
    // A file that another has taken in runs as part of that one, and on its terms.
    for (RuleFile file : ruleFiles) {
      if (!Collections.disjoint(openers.getOrDefault(file.identity(), Set.of()), byFile.keySet())) {
        byFile.remove(file.identity());
      }
    }
    sets.addAll(byFile.values());
    return !ruleFiles.isEmpty();
  }

  /** Adds one native rule that is given as keys with values, without a file. */
  public void addRule(String name, Map<String, String> keys) {
    ReadingContext context =
        new FileContext(
            List.of(new RuleFile(name, name, "")), settings, RuleFileFetcher.NOTHING, false);
    Rule rule =
        NativeRule.read(Node.Mapping.of(keys, FilePosition.of(name)), NativeFormat.NAME, context);
    sets.add(underSettings(RuleSet.ofProse(List.of(rule)), settings));
  }

  /** Drops the rules with this id from all files. A {@code *} in it stands for any text. */
  public void disable(String id) {
    disabled.add(id, FilePosition.of("--disable"));
  }

  /** Names each file whose rules all wait for a page address, if none is given. */
  public void warnOfMissingUrl() {
    for (String name : url.isEmpty() ? filesOffAtUrl : Set.<String>of()) {
      warnings.accept(
          name + ": all its rules are for certain page addresses, so none runs without --url");
    }
  }

  /** What the files have told beside their rules. */
  public LoadingNotes notes() {
    return notes;
  }

  /** The pattern language with the custom tags of all files. */
  public PatternLanguage language() {
    return language;
  }

  /** Whether a format has collected its rules for the page address. */
  public boolean hasUsedUrl() {
    return usedUrl;
  }

  /** Takes settings for known that something other than a format uses. */
  public void allowSettings(Collection<String> names) {
    knownSettings.addAll(names);
  }

  /** The identities of all files that have been read. */
  public Set<String> files() {
    return Collections.unmodifiableSet(filesRead);
  }

  /**
   * All rules that have been added, also those that are off at the page address.
   *
   * @throws RuleFault if there is a setting that none of their formats knows
   */
  public RuleSet finish() {
    disabled.warnOfUnused(RuleSet.join(sets), "rule", warnings);
    return finishPart();
  }

  /** The same for a part of the rules: an id to disable may be that of a rule in the rest. */
  public RuleSet finishPart() {
    givenSettings.forEach(given -> given.allowOnly(knownSettings));
    notes.warnOfUnrun(warnings);
    extraText.addAll(settings.extraText());
    RuleSet rules =
        precedence.withoutOverridden(disabled.removeFrom(RulePrecedence.joinNamed(sets)));
    return new RuleSet(rules.passes(), Set.copyOf(extraText));
  }

  private static RuleSet underSettings(RuleSet rules, Settings settings) {
    return settings.get(Settings.DOUBTFUL, Node::flag, false) ? rules.makingDoubtful() : rules;
  }

  /** The reading of the last file of a chain of includes. */
  private final class FileContext implements ReadingContext {
    private final List<RuleFile> chain;
    private final Settings inForce;
    private final RuleFileFetcher fetcher;
    private final boolean inFolder;
    private Settings ownSettings = Settings.NONE;

    FileContext(List<RuleFile> chain, Settings inForce, RuleFileFetcher fetcher, boolean inFolder) {
      this.chain = chain;
      this.inForce = inForce;
      this.fetcher = fetcher;
      this.inFolder = inFolder;
    }

    RuleSet read(@Nullable RuleFormat given) {
      if (loaded.containsKey(file().identity())) {
        return RuleSet.EMPTY;
      }
      RuleSet rules =
          withLastGoodCopy(
              context -> context.translate(given != null ? given : RuleFormats.of(context.file())));
      loaded.put(file().identity(), rules);
      return rules;
    }

    private RuleSet translate(RuleFormat format) {
      knownSettings.addAll(format.settings());
      RuleSet rules = format.read(file(), this);
      List<Rule> all = rules.rules();
      if (url.isEmpty()
          && !all.isEmpty()
          && all.stream().noneMatch(rule -> rule.urls().admits(url))) {
        noteAllOffAtUrl();
      }
      Settings effective = inForce.over(ownSettings);
      extraText.addAll(effective.extraText());
      return underSettings(rules, effective);
    }

    private <T> T withLastGoodCopy(Function<? super FileContext, T> reading) {
      filesRead.add(file().identity());
      Set<String> loadedBefore = new HashSet<>(loaded.keySet());
      try {
        T result = reading.apply(this);
        fetcher.markGood(file());
        return result;
      } catch (RuleFault fault) {
        RuleFile older = fetcher.lastGood(file());
        if (older == null) {
          throw fault;
        }
        loaded.keySet().retainAll(loadedBefore);
        warnings.accept(fault.problems().get(0) + "; using the last good copy");
        return reading.apply(followedBy(chain.size() - 1, older, inForce));
      }
    }

    private FileContext followedBy(int kept, RuleFile next, Settings itsSettings) {
      List<RuleFile> files = new ArrayList<>(chain.subList(0, kept));
      files.add(next);
      return new FileContext(files, itsSettings, fetcher, false);
    }

    @Override
    public RuleFile file() {
      return chain.get(chain.size() - 1);
    }

    @Override
    public Platform platform() {
      return platform;
    }

    @Override
    public Settings settings() {
      return inForce;
    }

    @Override
    public String url() {
      usedUrl = true;
      return url;
    }

    @Override
    public TokenPattern pattern(Node pattern) {
      try {
        return language.compile(pattern.text());
      } catch (PatternFault fault) {
        throw pattern.fault(Objects.toString(fault.getMessage()));
      }
    }

    @Override
    public TokenPattern lazyPattern(String pattern) {
      return language == PatternLanguage.NONE
          ? language.compile(pattern)
          : new LazyTokenPattern(pattern, language);
    }

    @Override
    public void defineTag(String name, List<TokenPattern> patterns) {
      language = language.withTag(name, patterns);
    }

    @Override
    public void declareSettings(Settings fromFile) {
      givenSettings.add(fromFile);
      ownSettings = fromFile;
    }

    @Override
    public ReplacyCompiler replacy() {
      return replacy;
    }

    @Override
    public boolean hasNeighbour(String name) {
      return fetcher.hasNeighbour(name, file());
    }

    @Override
    public Consumer<String> warningsAt(FilePosition place) {
      Consumer<String> sink = warnings;
      return description -> sink.accept(place + ": " + description);
    }

    @Override
    public boolean isInFolder() {
      return inFolder;
    }

    @Override
    public void leaveUnrun(UnrunRule rule) {

      notes.add(rule);
    }

    @Override
    public void declareDocuments(CoveredDocuments documents) {
      notes.add(documents);
    }

    @Override
    public RuleFileFetcher.@Nullable Folder folder(String path) {
      return fetcher.folder(path, file());
    }

    @Override
    public RuleSet include(Node reference, Settings defaults) {
      RuleFile included = fetch(reference);
      // Each includer gets the rules, to override or disable; joining them leaves out the repeats.
      RuleSet known = loaded.get(included.identity());
      if (known == null) {
        return followedBy(chain.size(), included, inForce.over(defaults)).read(null);
      }
      // What that file has taken in comes along with it.
      openers.values().stream()
          .filter(takers -> takers.contains(included.identity()))
          .forEach(takers -> takers.add(chain.get(0).identity()));
      return known;
    }

    @Override
    public RuleSet combine(List<Rule> own, List<RuleSet> included, List<Node> disabledIds) {
      RuleSet all = RulePrecedence.joinIncluded(included);
      DisabledIds ids = DisabledIds.in(disabledIds);
      ids.warnOfUnused(all, "included rule", warnings);
      return precedence.over(own, ids.removeFrom(all));
    }

    @Override
    public void noteAllOffAtUrl() {
      filesOffAtUrl.add(file().name());
    }

    @Override
    public void noteElsewhere(RulesElsewhere rules) {
      notes.add(rules);
    }

    @Override
    public <T> T open(Node reference, Function<ReadingContext, T> reading) {
      return followedBy(chain.size(), fetch(reference), inForce).withLastGoodCopy(reading);
    }

    private RuleFile fetch(Node reference) {
      String failure = "cannot include \"" + UserInfo.removeFrom(reference.text()) + "\": ";
      if (chain.size() > MAX_INCLUDE_DEPTH) {
        throw reference.fault(
            failure + "includes nest deeper than the limit of " + MAX_INCLUDE_DEPTH);
      }
      RuleFile included;
      try {
        included =
            Packs.isPack(reference.text())
                ? Packs.file(reference.text())
                : fetcher.fetch(reference.text(), file());
      } catch (RewordFault fault) {
        throw reference.fault(failure + fault.getMessage());
      }
      if (chain.stream().anyMatch(file -> file.identity().equals(included.identity()))) {
        throw reference.fault(failure + "the includes form a cycle");
      }
      openers
          .computeIfAbsent(included.identity(), identity -> new HashSet<>())
          .add(chain.get(0).identity());
      return included;
    }
  }
}
