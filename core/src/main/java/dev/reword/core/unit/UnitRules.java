package dev.reword.core.unit;

import static java.util.Objects.requireNonNullElse;

import dev.reword.core.document.Document;
import dev.reword.core.match.CandidateSelection;
import dev.reword.core.match.SearchContext;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexPrefilter;
import dev.reword.core.rule.Exclusions;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.UnitScope;
import dev.reword.core.shape.ReplacementShaper;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a pass that read units of text. Each reports by itself, so their matches may
 * overlap. Immutable and safe to share.
 */
public final class UnitRules {
  /**
   * A rule with its target.
   *
   * @param rank its position in its pass
   */
  record Entry(Rule rule, int rank, RuleTarget.Units target) {}

  final List<Entry> entries = new ArrayList<>();
  final ReplacementShaper shaper;

  /** The other rules of the pass, whose winners hide the matches that they beat. */
  final @Nullable CandidateSelection rivals;

  private final RegexPrefilter prefilter;
  private final List<Integer> entryOfRegex = new ArrayList<>();
  private final BitSet unfiltered = new BitSet();

  /** Takes those of the rules that have a {@link RuleTarget.Units}. */
  public UnitRules(List<Rule> all, CandidateSelection others, ReplacementShaper shaper) {
    List<Regex> regexes = new ArrayList<>();
    for (int rank = 0; rank < all.size(); rank++) {
      if (all.get(rank).target() instanceof RuleTarget.Units target) {
        Regex required = target.pattern().required();
        if (required == null) {
          unfiltered.set(entries.size());
        } else {
          regexes.add(required);
          entryOfRegex.add(entries.size());
        }
        entries.add(new Entry(all.get(rank), rank, target));
      }
    }
    this.prefilter = new RegexPrefilter(regexes);
    this.rivals = entries.size() < all.size() ? others : null;
    this.shaper = shaper;
  }

  /**
   * The matches in a document that has been read with its outline.
   *
   * @param typedSource null if no author has typed it
   * @param file as {@link UnitScope#files} takes it
   */
  public UnitMatches matchesIn(
      Document document, @Nullable String typedSource, String file, SearchContext search) {
    // The entries of one rule file share their scope, and those of one project their exclusions.
    IdentityHashMap<UnitScope, Boolean> isOn = new IdentityHashMap<>();
    List<Exclusions> kinds = new ArrayList<>();
    List<BitSet> entriesOfKind = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      UnitScope scope = entries.get(i).target.scope();
      if (isOn.computeIfAbsent(scope, key -> key.files().test(file))) {
        if (!kinds.contains(scope.exclusions())) {
          kinds.add(scope.exclusions());
          entriesOfKind.add(new BitSet());
        }
        entriesOfKind.get(kinds.indexOf(scope.exclusions())).set(i);
      }
    }
    UnitMatches matches = new UnitMatches();
    for (int i = 0; i < kinds.size(); i++) {
      String source = requireNonNullElse(typedSource, "");
      CodeMask mask = new CodeMask(source, document.outline(), file, kinds.get(i), search.budget());
      MatchPlacer placer = new MatchPlacer(this, new ProseLocator(document, mask), search, matches);
      UnitSearch units = new UnitSearch(this, entriesOfKind.get(i), search, placer);
      UnitCutter cutter =
          new UnitCutter(document.outline(), mask, extensionOf(file), units::wants, units::read);
      cutter.cutBlocks(document);
      if (typedSource != null) {
        cutter.cutSource(typedSource);
      }
    }
    return matches;
  }

  /** The entries that may have a hit in a text. */
  BitSet candidatesFor(String text) {
    BitSet regexes = prefilter.candidates(text);
    BitSet candidates = new BitSet();
    candidates.or(unfiltered);
    for (int i = regexes.nextSetBit(0); i >= 0; i = regexes.nextSetBit(i + 1)) {
      candidates.set(entryOfRegex.get(i));
    }
    return candidates;
  }

  private static String extensionOf(String file) {
    int dot = file.lastIndexOf('.');
    return dot > file.lastIndexOf('/') ? file.substring(dot + 1) : "";
  }
}
