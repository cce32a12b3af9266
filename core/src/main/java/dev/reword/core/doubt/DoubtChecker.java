package dev.reword.core.doubt;

import dev.reword.core.english.Tagger;
import dev.reword.core.english.WordSets;
import dev.reword.core.match.SearchContext;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Doubt;
import dev.reword.core.shape.Match;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The one place that decides which matches are doubted, and why. Immutable and safe to share. */
public final class DoubtChecker {
  /** Where one pronoun of a sentence stays for such a reason, all others must stay too. */
  private static final Set<Doubt> SHARED_IN_SENTENCE =
      Set.of(Doubt.AGREEMENT, Doubt.WORD_CLASS, Doubt.COLLISION);

  private final List<DoubtCheck> checks = new ArrayList<>();
  private final Supplier<Tagger> tagger;

  /** Takes the checks that need the tagger from outside, since a userscript may have none. */
  public DoubtChecker(Platform platform, Supplier<Tagger> tagger, List<DoubtCheck> grammarChecks) {
    this.tagger = tagger;
    WordSets words = new WordSets(platform, "doubt-words.txt");
    PersonalNames people = new PersonalNames(platform);
    checks.add(new LanguageDoubt(platform));
    checks.add(new CodeDoubt(words));
    checks.add(new MentionDoubt(words));
    checks.add(new NameDoubt(platform, words, people));
    checks.add(new PersonalNameDoubt(people));
    checks.add(new WordingDoubt(platform, words, people));
    checks.add(new HyphenDoubt(words));
    checks.add(new UnsafeUseDoubt());
    checks.add(new CollisionDoubt());
    checks.addAll(grammarChecks);
    checks.sort(Comparator.comparing(DoubtCheck::doubt));
  }

  /** The matches of one paragraph, in order, each with the doubt that the paragraph gives it. */
  public List<Match> inParagraph(List<Match> matches, SearchContext search) {
    List<Match> checked = new ArrayList<>(matches.size());
    while (checked.size() < matches.size()) {
      Match first = matches.get(checked.size());
      search.enter(first.run());
      Span sentence = search.sentenceSpanAt(first.start());
      int end =
          Math.max(
              checked.size() + 1, BinarySearch.firstAtLeast(matches, Match::start, sentence.end()));
      checked.addAll(inSentence(matches.subList(checked.size(), end), sentence, search));
    }
    return checked;
  }

  /** The same matches, with the doubts that the rest of the document adds. */
  public List<Match> inDocument(List<Match> matches, DocumentFacts document) {
    List<Match> checked = new ArrayList<>(matches);
    checked.replaceAll(
        match -> withFirstThatFits(match, check -> check.fitsInDocument(match, document)));
    return checked;
  }

  private List<Match> inSentence(List<Match> matches, Span sentence, SearchContext search) {
    List<Match> checked = new ArrayList<>(matches.size());
    Doubt shared = null;
    for (int i = 0; i < matches.size(); i++) {
      MatchInSentence subject = new MatchInSentence(matches, i, sentence, search, tagger);
      Match match = withFirstThatFits(matches.get(i), check -> check.fits(subject));
      Doubt doubt = match.doubt();
      if (shared == null
          && doubt != null
          && isAllOrNone(match)
          && SHARED_IN_SENTENCE.contains(doubt)) {
        shared = doubt;
      }
      checked.add(match);
    }
    for (int i = 0; shared != null && i < checked.size(); i++) {
      if (checked.get(i).doubt() == null && isAllOrNone(checked.get(i))) {
        checked.set(i, checked.get(i).doubted(shared));
      }
    }
    return checked;
  }

  /** A rule that only reports has no edit to doubt. */
  private Match withFirstThatFits(Match match, Predicate<DoubtCheck> fits) {
    if (match.suggestions().isEmpty()) {
      return match;
    }
    Doubt known = match.doubt();
    for (DoubtCheck check : checks) {
      boolean comesFirst = known == null || check.doubt().compareTo(known) < 0;
      if (comesFirst && check.isFor(match.rule()) && fits.test(check)) {
        return match.doubted(check.doubt());
      }
    }
    return match;
  }

  private static boolean isAllOrNone(Match match) {
    return match.rule().doubtPolicy().allOrNone() && !match.suggestions().isEmpty();
  }
}
