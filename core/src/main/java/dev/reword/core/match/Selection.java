package dev.reword.core.match;

import dev.reword.core.document.Run;
import dev.reword.core.english.Tagger;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the matches of a pass: the one that starts first, then the longest, then that of
 * the earliest rule. Immutable and safe to share.
 */
public final class Selection {
  private final List<Finder> finders = new ArrayList<>();

  /** The tagger is asked for only if a rule needs it. */
  public Selection(List<Rule> rules, Platform platform, Supplier<Tagger> tagger) {
    PhraseBook phrases = new PhraseBook(platform, tagger);
    for (int rank = 0; rank < rules.size(); rank++) {
      Rule rule = rules.get(rank);
      if (rule.target() instanceof Target.Phrases target) {
        phrases.add(rule, rank, target);
      } else if (rule.target() instanceof Target.Expression target) {
        finders.add(new RegexFinder(rule, rank, target.regex(), target.edges()));
      }
    }
    finders.addAll(phrases.finders());
  }

  /** The winners in a run, from left to right. */
  public List<Match> winners(Run run, Search search) {
    search.enter(run);
    List<Match> winners = new ArrayList<>();
    @Nullable Match[] upcoming = new Match[finders.size()];
    for (int i = 0; i < upcoming.length; i++) {
      upcoming[i] = finders.get(i).find(search, run.start());
    }
    for (Match winner = best(upcoming); winner != null; winner = best(upcoming)) {
      winners.add(winner);
      for (int i = 0; i < upcoming.length; i++) {
        Match match = upcoming[i];
        if (match != null && match.start() < winner.end()) {
          upcoming[i] = finders.get(i).find(search, winner.end());
        }
      }
    }
    return winners;
  }

  private static @Nullable Match best(@Nullable Match[] matches) {
    Match best = null;
    for (Match match : matches) {
      if (match != null && (best == null || match.beats(best))) {
        best = match;
      }
    }
    return best;
  }
}
