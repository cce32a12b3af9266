package dev.reword.core.match;

import dev.reword.core.document.Run;
import dev.reword.core.english.Tagger;
import dev.reword.core.english.VerbNumber;
import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.Screen;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Target;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the matches of a pass: the one that starts first, then the longest, then that of
 * the earliest rule. Immutable and safe to share.
 */
public final class Selection {
  /** A finder, and its best match in what is left of the run. */
  private record Upcoming(Finder finder, Match match) {}

  private final List<Finder> wordFinders = new ArrayList<>();
  private final List<Finder> regexFinders = new ArrayList<>();
  private final Screen screen;
  private final @Nullable Sieve sieve;
  private final @Nullable Concord concord;

  /** The tagger is asked for only if a rule needs it. */
  public Selection(List<Rule> rules, Platform platform, Supplier<Tagger> tagger) {
    PhraseBook phrases = new PhraseBook(platform, tagger);
    List<Regex> regexes = new ArrayList<>();
    for (int rank = 0; rank < rules.size(); rank++) {
      Rule rule = rules.get(rank);
      if (rule.target() instanceof Target.Phrases target) {
        phrases.add(rule, rank, target);
      } else if (rule.target() instanceof Target.Expression target) {
        regexFinders.add(new RegexFinder(rule, rank, target));
        regexes.add(target.regex());
      } else if (rule.target() instanceof Target.Tokens target) {
        wordFinders.add(new TokenFinder(rule, rank, target.pattern()));
      }
    }
    sieve = wordFinders.isEmpty() && regexFinders.isEmpty() ? phrases.sieve() : null;
    wordFinders.addAll(phrases.finders());
    screen = new Screen(regexes);
    concord =
        rules.stream().anyMatch(rule -> rule.shaping().agrees())
            ? new Concord(tagger.get(), new VerbNumber(platform))
            : null;
  }

  /** Null unless all rules are phrases of whole words. */
  public @Nullable Sieve sieve() {
    return sieve;
  }

  /** The winners in a run, from left to right. */
  public List<Match> winners(Run run, Search search) {
    search.enter(run);
    List<Upcoming> upcoming = firstMatches(search);
    List<Match> winners = new ArrayList<>();
    while (!upcoming.isEmpty()) {
      Match winner = best(upcoming);
      winners.add(concord == null ? winner : concord.withVerbs(winner, search));
      for (int i = upcoming.size() - 1; i >= 0; i--) {
        Upcoming old = upcoming.get(i);
        if (old.match.start() < winner.end()) {
          upcoming.remove(i);
          add(upcoming, old.finder, old.finder.findAfter(search, old.match, winner.end()));
        }
      }
    }
    return winners;
  }

  private List<Upcoming> firstMatches(Search search) {
    List<Upcoming> upcoming = new ArrayList<>();
    int start = search.run().start();
    for (Finder finder : wordFinders) {
      add(upcoming, finder, finder.find(search, start));
    }
    if (!regexFinders.isEmpty()) {
      BitSet candidates = screen.candidates(search.unixLines().text());
      for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
        add(upcoming, regexFinders.get(i), regexFinders.get(i).find(search, start));
      }
    }
    return upcoming;
  }

  private static void add(List<Upcoming> upcoming, Finder finder, @Nullable Match match) {
    if (match != null) {
      upcoming.add(new Upcoming(finder, match));
    }
  }

  private static Match best(List<Upcoming> upcoming) {
    Match best = upcoming.get(0).match;
    for (int i = 1; i < upcoming.size(); i++) {
      best = upcoming.get(i).match.beats(best) ? upcoming.get(i).match : best;
    }
    return best;
  }
}
