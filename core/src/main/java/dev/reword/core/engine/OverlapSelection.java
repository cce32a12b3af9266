package dev.reword.core.engine;

import dev.reword.core.document.Run;
import dev.reword.core.match.SearchContext;
import dev.reword.core.pattern.SpanPattern;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.shape.Match;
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
 * Finds the matches of the rules whose matches may overlap. Immutable and safe to share.
 *
 * <p>A pattern can have very many matches, so shorter ones are asked for only when a longer one has
 * lost.
 */
final class OverlapSelection {
  private record Entry(int rank, SpanPattern.Scanner scanner, SpanPattern.TokenSpan span) {
    @Nullable Entry shortened(int limit) {
      SpanPattern.TokenSpan shorter = scanner.shortened(span, limit);
      return shorter == null ? null : new Entry(rank, scanner, shorter);
    }
  }

  private static final Comparator<Entry> LONGEST_FIRST =
      Comparator.<Entry>comparingInt(entry -> -entry.span.tokens())
          .thenComparingInt(entry -> entry.span.start())
          .thenComparingInt(entry -> -entry.span.end())
          .thenComparingInt(Entry::rank);

  private final List<Rule> rules;

  /** Takes those of the rules that have a {@link RuleTarget.Spans}. */
  OverlapSelection(List<Rule> all) {
    rules = new ArrayList<>(all);
    rules.removeIf(rule -> !(rule.target() instanceof RuleTarget.Spans));
  }

  boolean isEmpty() {
    return rules.isEmpty();
  }

  /** The matches of a run, in the order of their rules. */
  List<Match> matches(Run run, SearchContext search) {
    search.enter(run);
    List<Entry> entries = new ArrayList<>();
    for (int rank = 0; rank < rules.size(); rank++) {
      addEntries(rank, run, search, entries);
    }
    List<Entry> kept = filtered(filtered(entries, 0), 1);
    kept.sort(Comparator.comparingInt(Entry::rank));
    List<Match> matches = new ArrayList<>();
    kept.forEach(entry -> addMatch(entry, run, matches));
    return matches;
  }

  private void addEntries(int rank, Run run, SearchContext search, List<Entry> entries) {
    SpanPattern.Scanner scanner = target(rank).pattern().scan(run, search.paragraphCache());
    for (SpanPattern.TokenSpan span : scanner.longestAtEachStart()) {
      if (!search.ignores(rules.get(rank), run.block(), span.start(), span.end())) {
        Entry entry = new Entry(rank, scanner, span);
        while (entry != null) {
          entries.add(entry);
          entry =
              target(rank).overlapKeys().isEmpty() ? entry.shortened(entry.span.end() - 1) : null;
        }
      }
    }
  }

  /** Filters by the keys of one round. An entry that has none goes through. */
  private List<Entry> filtered(List<Entry> entries, int round) {
    List<Entry> kept = new ArrayList<>();
    Map<Object, List<Entry>> groups = new LinkedHashMap<>();
    for (Entry entry : entries) {
      List<Object> overlapKeys = target(entry.rank).overlapKeys();
      if (round < overlapKeys.size()) {
        groups.computeIfAbsent(overlapKeys.get(round), key -> new ArrayList<>()).add(entry);
      } else {
        kept.add(entry);
      }
    }
    groups.values().forEach(group -> kept.addAll(winners(group, round == 0)));
    return kept;
  }

  private static Collection<Entry> winners(List<Entry> group, boolean losersShorten) {
    PriorityQueue<Entry> waiting = new PriorityQueue<>(group.size(), LONGEST_FIRST);
    waiting.addAll(group);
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

  private void addMatch(Entry entry, Run run, List<Match> matches) {
    SpanPattern.TokenSpan span = entry.span;
    String matched = Text.unwrapped(run.text(span.start(), span.end()));
    List<SpanPattern.Proposal> proposals = span.proposals().get();
    List<Suggestion> suggestions = new ArrayList<>();
    for (SpanPattern.Proposal proposal : proposals) {
      if (!target(entry.rank).dropsUnchanged() || !proposal.text().equals(matched)) {
        ReplacementText wording =
            new ReplacementText(proposal.uncased(), proposal.uncased(), proposal.related());
        suggestions.add(new Suggestion(proposal.text(), wording));
      }
    }
    if (proposals.isEmpty() || !suggestions.isEmpty()) {
      boolean allCapitals = Capitals.isAllCapitals(matched);
      matches.add(
          new Match(
              rules.get(entry.rank),
              run,
              span.start(),
              span.end(),
              run.start(),
              allCapitals,
              suggestions));
    }
  }

  private RuleTarget.Spans target(int rank) {
    return (RuleTarget.Spans) rules.get(rank).target();
  }
}
