package dev.reword.core.unit;

import dev.reword.core.match.SearchContext;
import dev.reword.core.pattern.UnitPattern;
import dev.reword.core.rule.UnitPlace;
import dev.reword.core.rule.UnitScope;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs some rules over the units of one document. For one thread. */
final class UnitSearch {
  private record Found(UnitRules.Entry entry, UnitPattern.Hit hit) {}

  private static final Comparator<Found> FIRST_AND_LONGEST =
      Comparator.<Found>comparingInt(found -> found.hit.span().start())
          .thenComparingInt(found -> -found.hit.span().end());

  private final UnitRules rules;
  private final BitSet on;
  private final SearchContext search;
  private final MatchPlacer placer;
  private final Map<UnitPlace, BitSet> entriesByPlace = new HashMap<>();
  private final UnitPattern.@Nullable Scanner[] scanners;

  /** Only the entries whose numbers are {@code on} run. */
  UnitSearch(UnitRules rules, BitSet on, SearchContext search, MatchPlacer placer) {
    this.rules = rules;
    this.on = on;
    this.search = search;
    this.placer = placer;
    this.scanners = new UnitPattern.Scanner[rules.entries.size()];
  }

  boolean wants(UnitPlace place) {
    return !entriesFor(place).isEmpty();
  }

  void read(SearchUnit unit) {
    BitSet candidates = rules.candidatesFor(unit.text());
    candidates.and(entriesFor(unit.place()));
    List<Found> all = new ArrayList<>(0);
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      UnitRules.Entry entry = rules.entries.get(i);
      search.budget().allowFor(unit.text().length());
      for (UnitPattern.Hit hit : scannerOf(i).find(unit.text())) {
        UnitPattern.Hit kept = entry.target().refinement().refine(hit, unit.text());
        if (kept != null) {
          all.add(new Found(entry, kept));
        }
      }
    }
    all.sort(FIRST_AND_LONGEST);
    // The entries of one list of swaps have one id, and only they compete.
    Map<String, Integer> takenUpTo = new HashMap<>();
    for (Found found : all) {
      String id = found.entry.rule().id();
      if (found.hit.span().start() >= takenUpTo.getOrDefault(id, 0)) {
        takenUpTo.put(id, found.hit.span().end());
        placer.place(found.entry, found.hit, unit);
      }
    }
  }

  private BitSet entriesFor(UnitPlace place) {
    return entriesByPlace.computeIfAbsent(place, this::selectEntries);
  }

  private BitSet selectEntries(UnitPlace place) {
    IdentityHashMap<UnitScope, Boolean> answers = new IdentityHashMap<>();
    BitSet selected = new BitSet();
    for (int i = on.nextSetBit(0); i >= 0; i = on.nextSetBit(i + 1)) {
      UnitScope scope = rules.entries.get(i).target().scope();
      selected.set(i, answers.computeIfAbsent(scope, key -> key.places().test(place)));
    }
    return selected;
  }

  private UnitPattern.Scanner scannerOf(int index) {
    UnitPattern.Scanner scanner = scanners[index];
    if (scanner == null) {
      UnitRules.Entry entry = rules.entries.get(index);
      scanner =
          entry
              .target()
              .pattern()
              .scanner(
                  (regex, text, from, acceptor) ->
                      search.find(entry.rule(), regex, text, from, acceptor));
      scanners[index] = scanner;
    }
    return scanner;
  }
}
