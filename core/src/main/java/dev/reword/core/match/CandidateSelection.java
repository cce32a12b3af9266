package dev.reword.core.match;

import dev.reword.core.document.Run;
import dev.reword.core.english.Tagger;
import dev.reword.core.english.VerbNumber;
import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexPrefilter;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleTarget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the matches of a pass: the one that starts first, then the longest, then that of
 * the earliest rule. Immutable and safe to share.
 */
public final class CandidateSelection {
  /** A finder, and its best match in what is left of the run. */
  private record Upcoming(CandidateFinder finder, Candidate candidate) {}

  private final List<CandidateFinder> wordFinders = new ArrayList<>();
  private final List<CandidateFinder> regexFinders = new ArrayList<>();
  private final RegexPrefilter regexPrefilter;
  private final @Nullable PhrasePrefilter phrasePrefilter;
  private final @Nullable VerbAgreement agreement;

  /** The tagger is asked for only if a rule needs it. */
  public CandidateSelection(List<Rule> rules, Platform platform, Supplier<Tagger> tagger) {
    PhraseCollector phrases = new PhraseCollector(platform, tagger);
    List<Regex> regexes = new ArrayList<>();
    for (int rank = 0; rank < rules.size(); rank++) {
      Rule rule = rules.get(rank);
      if (rule.target() instanceof RuleTarget.Phrases target) {
        phrases.add(rule, rank, target);
      } else if (rule.target() instanceof RuleTarget.Expression target) {
        regexFinders.add(new RegexFinder(rule, rank, target));
        regexes.add(target.regex());
      } else if (rule.target() instanceof RuleTarget.Tokens target) {
        wordFinders.add(new TokenFinder(rule, rank, target.pattern()));
      }
    }
    phrasePrefilter =
        wordFinders.isEmpty() && regexFinders.isEmpty() ? phrases.phrasePrefilter() : null;
    wordFinders.addAll(phrases.finders());
    regexPrefilter = new RegexPrefilter(regexes);
    agreement =
        rules.stream().anyMatch(rule -> rule.shaping().agrees())
            ? new VerbAgreement(tagger.get(), new VerbNumber(platform))
            : null;
  }

  /** Null unless all rules are phrases of whole words. */
  public @Nullable PhrasePrefilter phrasePrefilter() {
    return phrasePrefilter;
  }

  /** The winners in a run, from left to right. */
  public List<Candidate> winners(Run run, SearchContext search) {
    search.enter(run);
    List<Upcoming> upcoming = firstMatches(search);
    List<Candidate> winners = new ArrayList<>();
    while (!upcoming.isEmpty()) {
      Candidate winner = best(upcoming);
      winners.add(agreement == null ? winner : agreement.withVerbs(winner, search));
      for (int i = upcoming.size() - 1; i >= 0; i--) {
        Upcoming old = upcoming.get(i);
        if (old.candidate.start() < winner.end()) {
          upcoming.remove(i);
          add(upcoming, old.finder, old.finder.findAfter(search, old.candidate, winner.end()));
        }
      }
    }
    return winners;
  }

  private List<Upcoming> firstMatches(SearchContext search) {
    List<Upcoming> upcoming = new ArrayList<>();
    int start = search.run().start();
    for (CandidateFinder finder : wordFinders) {
      add(upcoming, finder, finder.find(search, start));
    }
    if (!regexFinders.isEmpty()) {
      BitSet candidates = regexPrefilter.candidates(search.lineFeedText().text());
      for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
        add(upcoming, regexFinders.get(i), regexFinders.get(i).find(search, start));
      }
    }
    return upcoming;
  }

  private static void add(
      List<Upcoming> upcoming, CandidateFinder finder, @Nullable Candidate candidate) {
    if (candidate != null) {
      upcoming.add(new Upcoming(finder, candidate));
    }
  }

  private static Candidate best(List<Upcoming> upcoming) {
    Candidate best = upcoming.get(0).candidate;
    for (int i = 1; i < upcoming.size(); i++) {
      best = upcoming.get(i).candidate.beats(best) ? upcoming.get(i).candidate : best;
    }
    return best;
  }
}
