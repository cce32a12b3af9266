package dev.reword.grammar.replacy;

import dev.reword.core.pattern.SpanPattern;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Span;
import dev.reword.grammar.machine.MachineMatch;
import dev.reword.grammar.machine.TokenMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the spans of one rule in a stretch of tokens. For one thread. */
final class RuleScanner implements SpanPattern.Scanner {
  /**
   * A pattern that takes any tokens has a span for every pair of them, and hooks may reject all.
   */
  private static final long MOST_REREAD = 5_000_000;

  private static final long REREAD_PER_TOKEN = 20;

  private record Runner(
      ElementPattern pattern,
      TokenMachine<ElementPattern.Row> relaxed,
      TokenMachine<ElementPattern.Row> exact) {}

  private final CompiledRule rule;
  private final ElementPattern.Row row;
  private final Span range;
  private final List<Runner> runners = new ArrayList<>(0);
  private long reread;

  RuleScanner(CompiledRule rule, List<ParagraphToken> tokens, Span range) {
    this.rule = rule;
    this.row = new ElementPattern.Row(tokens);
    this.range = range;
    for (ElementPattern pattern : rule.patterns) {
      if (pattern.canMatchIn(tokens.subList(range.start(), range.end()))) {
        runners.add(
            new Runner(
                pattern,
                new TokenMachine<>(pattern.relaxed, row, range),
                new TokenMachine<>(pattern.exact, row, range)));
      }
    }
  }

  @Override
  public List<SpanPattern.TokenSpan> longestAtEachStart() {
    List<SpanPattern.TokenSpan> found = new ArrayList<>(0);
    for (int start = range.start(); start < range.end() && !runners.isEmpty(); start++) {
      Optional.ofNullable(longest(start, Integer.MAX_VALUE)).ifPresent(found::add);
    }
    return found;
  }

  @Override
  public SpanPattern.@Nullable TokenSpan shortened(SpanPattern.TokenSpan longer, int limit) {
    return longest(
        BinarySearch.firstAtLeast(row.tokens, ParagraphToken::start, longer.start()), limit);
  }

  /** Every repeat takes all that it can, so a pattern's preferred match is also its longest. */
  private SpanPattern.@Nullable TokenSpan longest(int start, int limit) {
    row.matchStart = start;
    ElementMatch longest = null;
    for (Runner runner : runners) {
      MachineMatch outcome =
          runner.relaxed.matchAt(start) == null ? null : runner.exact.matchAt(start);
      if (outcome != null && (longest == null || outcome.end() > longest.outcome().end())) {
        longest = new ElementMatch(runner.pattern, row.tokens, outcome);
      }
    }
    if (longest == null) {
      return null;
    }
    SpanPattern.TokenSpan span = accepted(longest, limit);
    return span != null ? span : longestBefore(start, longest.outcome().end(), limit);
  }

  private SpanPattern.@Nullable TokenSpan longestBefore(int start, int end, int limit) {
    countReread(end - start);
    @Nullable ElementMatch[] byLength = new ElementMatch[end - start];
    for (Runner runner : runners) {
      if (runner.relaxed.matchAt(start) != null) {
        for (MachineMatch outcome : runner.exact.everyMatchAt(start)) {
          int length = outcome.end() - start;
          if (length < byLength.length && byLength[length] == null) {
            byLength[length] = new ElementMatch(runner.pattern, row.tokens, outcome);
          }
        }
      }
    }
    for (int length = byLength.length - 1; length > 0; length--) {
      ElementMatch found = byLength[length];
      SpanPattern.TokenSpan span = found == null ? null : accepted(found, limit);
      if (span != null) {
        return span;
      }
    }
    return null;
  }

  /** Null if the match ends after {@code limit}, or if a hook rejects it. */
  private SpanPattern.@Nullable TokenSpan accepted(ElementMatch found, int limit) {
    ParagraphToken first = found.first();
    ParagraphToken last = found.last();
    int end = last.index + (last.isSpace() ? 0 : 1);
    return last.end() <= limit && hooksHold(first, end)
        ? new SpanPattern.TokenSpan(
            first.start(), last.end(), end - first.index, () -> rule.suggester.proposals(found))
        : null;
  }

  private boolean hooksHold(ParagraphToken first, int end) {
    for (HookReader.Test hook : rule.hooks) {
      if (!hook.holds(first.paragraph, first.index, end)) {
        return false;
      }
    }
    return true;
  }

  private void countReread(int tokens) {
    reread += tokens;
    if (reread > MOST_REREAD + REREAD_PER_TOKEN * range.length()) {
      throw new RuleFault(
          rule.place,
          "this rule was stopped: its search for shorter matches in one paragraph passed the"
              + " limit of "
              + MOST_REREAD
              + " tokens; give its * or + a narrower test, or a count such as {1,20}");
    }
  }
}
