package dev.reword.core.engine;

import dev.reword.core.document.Run;
import dev.reword.core.match.Search;
import dev.reword.core.pattern.SpanPattern;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Target;
import dev.reword.core.rule.Wording;
import dev.reword.core.shape.Hit;
import dev.reword.core.shape.Suggestion;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the hits of the rules whose matches may overlap. Immutable and safe to share.
 *
 * <p>A pattern can have very many matches, so shorter ones are asked for only when a longer one has
 * lost.
 */
final class SpanSelection {
  private record Entry(int rank, SpanPattern.Scanner scanner, SpanPattern.Candidate span) {
    @Nullable Entry shortened(int limit) {
      SpanPattern.Candidate shorter = scanner.shortened(span, limit);
      return shorter == null ? null : new Entry(rank, scanner, shorter);
    }
  }

  private static final Comparator<Entry> LONGEST_FIRST =
      Comparator.<Entry>comparingInt(entry -> -entry.span.tokens())
          .thenComparingInt(entry -> entry.span.start())
          .thenComparingInt(entry -> -entry.span.end())
          .thenComparingInt(Entry::rank);

  private final List<Rule> rules;

  /** Takes those of the rules that have a {@link Target.Spans}. */
  SpanSelection(List<Rule> all) {
    rules = new ArrayList<>(all);
    rules.removeIf(rule -> !(rule.target() instanceof Target.Spans));
  }

  boolean isEmpty() {
    return rules.isEmpty();
  }

  /** The hits of a run, in the order of their rules. */
  List<Hit> hits(Run run, Search search) {
    search.enter(run);
    List<Entry> entries = new ArrayList<>();
    for (int rank = 0; rank < rules.size(); rank++) {
      addMatches(rank, run, search, entries);
    }
    List<Entry> kept = filtered(filtered(entries, 0), 1);
    kept.sort(Comparator.comparingInt(Entry::rank));
    List<Hit> hits = new ArrayList<>();
    kept.forEach(entry -> addHit(entry, run, hits));
    return hits;
  }

  private void addMatches(int rank, Run run, Search search, List<Entry> entries) {
    SpanPattern.Scanner scanner = target(rank).pattern().scan(run, search.memo());
    for (SpanPattern.Candidate span : scanner.longestAtEachStart()) {
      if (!search.ignores(rules.get(rank), run.block(), span.start())) {
        Entry entry = new Entry(rank, scanner, span);
        while (entry != null) {
          entries.add(entry);
          entry = target(rank).rivalries().isEmpty() ? entry.shortened(entry.span.end() - 1) : null;
        }
      }
    }
  }

  /** Holds the contests of one round. An entry that has none goes through. */
  private List<Entry> filtered(List<Entry> entries, int round) {
    List<Entry> kept = new ArrayList<>();
    Map<Object, List<Entry>> contests = new LinkedHashMap<>();
    for (Entry entry : entries) {
      List<Object> rivalries = target(entry.rank).rivalries();
      if (round < rivalries.size()) {
        contests.computeIfAbsent(rivalries.get(round), key -> new ArrayList<>()).add(entry);
      } else {
        kept.add(entry);
      }
    }
    contests.values().forEach(rivals -> kept.addAll(winners(rivals, round == 0)));
    return kept;
  }

  private static Collection<Entry> winners(List<Entry> rivals, boolean losersShorten) {
    PriorityQueue<Entry> waiting = new PriorityQueue<>(rivals.size(), LONGEST_FIRST);
    waiting.addAll(rivals);
    NavigableMap<Integer, Entry> byStart = new TreeMap<>();
    while (!waiting.isEmpty()) {
      Entry entry = waiting.remove();
      Map.Entry<Integer, Entry> before = byStart.floorEntry(entry.span.start());
      if (before != null && before.getValue().span.end() > entry.span.start()) {
        continue;
      }
      Integer nextStart = byStart.higherKey(entry.span.start());
      if (nextStart == null || nextStart >= entry.span.end()) {
        byStart.put(entry.span.start(), entry);
      } else if (losersShorten) {
        Optional.ofNullable(entry.shortened(nextStart)).ifPresent(waiting::add);
      }
    }
    return byStart.values();
  }

  private void addHit(Entry entry, Run run, List<Hit> hits) {
    SpanPattern.Candidate span = entry.span;
    String matched = Text.unwrapped(run.text(span.start(), span.end()));
    List<SpanPattern.Proposal> proposals = span.proposals().get();
    List<Suggestion> suggestions = new ArrayList<>();
    for (SpanPattern.Proposal proposal : proposals) {
      if (!target(entry.rank).dropsUnchanged() || !proposal.text().equals(matched)) {
        Wording wording = new Wording(proposal.uncased(), proposal.uncased(), proposal.related());
        suggestions.add(new Suggestion(proposal.text(), wording));
      }
    }
    if (proposals.isEmpty() || !suggestions.isEmpty()) {
      boolean shouted = Capitals.isAllCapitals(matched);
      hits.add(
          new Hit(
              rules.get(entry.rank),
              run,
              span.start(),
              span.end(),
              run.start(),
              shouted,
              suggestions));
    }
  }

  private Target.Spans target(int rank) {
    return (Target.Spans) rules.get(rank).target();
  }
}
