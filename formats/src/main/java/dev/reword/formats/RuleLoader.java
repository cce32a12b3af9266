package dev.reword.formats;

import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Place;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleSet;
import dev.reword.formats.nativerules.NativeFormat;
import dev.reword.formats.nativerules.NativeRule;
import dev.reword.formats.reading.Context;
import dev.reword.formats.reading.Fetcher;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.reading.Settings;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Loads rule files one after another into one rule set. For one thread. */
public final class RuleLoader {
  private static final int MAX_INCLUDE_DEPTH = 32;

  private final Platform platform;
  private final Settings settings;
  private final Consumer<String> warnings;
  private final List<RuleSet> sets = new ArrayList<>();
  private final Set<String> loaded = new LinkedHashSet<>();
  private final Set<String> knownSettings = new LinkedHashSet<>();
  private final List<Settings> givenSettings = new ArrayList<>();

  public RuleLoader(Platform platform, Settings settings, Consumer<String> warnings) {
    this.platform = platform;
    this.settings = settings;
    this.warnings = warnings;
    givenSettings.add(settings);
  }

  /**
   * Adds a file. One that has been added or included before is passed over.
   *
   * @param format null to detect it
   * @throws RuleFault if the file, or one that it includes, has faults
   */
  public void add(RuleFile file, @Nullable RuleFormat format, Fetcher fetcher) {
    sets.add(new Reading(List.of(file), settings, fetcher).read(format));
  }

  /** Adds one native rule that is given as keys with values, without a file. */
  public void addRule(String name, Map<String, String> keys) {
    Place place = Place.of(name);
    List<Node.Entry> entries = new ArrayList<>();
    keys.forEach(
        (key, value) ->
            entries.add(
                new Node.Entry(key, new Node.Scalar(value, Node.Style.QUOTED, place), place)));
    Context context = new Reading(List.of(new RuleFile(name, name, "")), settings, Fetcher.NOTHING);
    Rule rule = NativeRule.read(new Node.Mapping(entries, place), NativeFormat.NAME, context);
    sets.add(RuleSet.ofProse(List.of(rule)));
  }

  /** The identities of all files that have been read. */
  public Set<String> files() {
    return Collections.unmodifiableSet(loaded);
  }

  /**
   * All rules that have been added.
   *
   * @throws RuleFault if there is a setting that none of their formats knows
   */
  public RuleSet finish() {
    givenSettings.forEach(given -> given.allowOnly(knownSettings));
    return RuleSet.join(sets);
  }

  /** The reading of the last file of a chain of includes. */
  private final class Reading implements Context {
    private final List<RuleFile> chain;
    private final Settings inForce;
    private final Fetcher fetcher;

    Reading(List<RuleFile> chain, Settings inForce, Fetcher fetcher) {
      this.chain = chain;
      this.inForce = inForce;
      this.fetcher = fetcher;
    }

    RuleSet read(@Nullable RuleFormat given) {
      if (!loaded.add(file().identity())) {
        return RuleSet.EMPTY;
      }
      RuleFormat format = given != null ? given : RuleFormats.of(file());
      knownSettings.addAll(format.settings());
      return format.read(file(), this);
    }

    private RuleFile file() {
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
    public void offer(Settings fromFile) {
      givenSettings.add(fromFile);
    }

    @Override
    public void warn(Place place, String description) {
      warnings.accept(place + ": " + description);
    }

    @Override
    public RuleSet include(Node reference, Settings defaults) {
      String name = reference.text();
      RuleFile included;
      try {
        included = fetcher.fetch(name, file());
      } catch (RewordFault fault) {
        throw reference.fault("cannot include \"" + name + "\": " + fault.getMessage());
      }
      if (chain.stream().anyMatch(file -> file.identity().equals(included.identity()))) {
        throw reference.fault("cannot include \"" + name + "\": the includes form a cycle");
      }
      if (chain.size() > MAX_INCLUDE_DEPTH) {
        throw reference.fault("includes nest deeper than the limit of " + MAX_INCLUDE_DEPTH);
      }
      List<RuleFile> longer = new ArrayList<>(chain);
      longer.add(included);
      return new Reading(longer, inForce.over(defaults), fetcher).read(null);
    }
  }
}
