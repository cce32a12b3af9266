package dev.reword.core.match;

import static java.util.Objects.requireNonNull;

import dev.reword.core.english.Tagger;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Shaping;
import dev.reword.core.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Matches the phrases of one index. The index ignores case; what a rule asks beyond that is checked
 * on each occurrence.
 *
 * @param phrases for each phrase of the index, that of the earliest rule which looks for it
 */
record PhraseFinder(
    PhraseIndex index,
    List<RulePhrase> phrases,
    Folding anyCase,
    Folding sameCase,
    @Nullable ReplacementInflector inflection,
    Supplier<Tagger> tagger)
    implements CandidateFinder {

  @Override
  public @Nullable Candidate find(SearchContext search, int from) {
    FoldedText folded = search.folded(anyCase);
    return index.find(
        folded,
        folded.map.offsetOf(from),
        (number, start, end) -> {
          Span match = folded.map.exactSource(start, end);
          return match == null ? null : firstThatFits(phrases.get(number), search, match);
        });
  }

  private @Nullable Candidate firstThatFits(RulePhrase first, SearchContext search, Span match) {
    for (RulePhrase phrase = first; phrase != null; phrase = phrase.nextWithSameKey) {
      if (isEqual(phrase, search, match)
          && search.allows(phrase.rule, phrase.edges, match.start(), match.end())
          && isUsedAsAsked(phrase, search, match)) {
        List<ReplacementText> wordings =
            phrase.forms.isEmpty()
                ? phrase.wordings
                : requireNonNull(inflection).wordings(phrase, search, match);
        if (wordings != null) {
          boolean capitals = hasRuleCapitals(phrase, search, match);
          if (isInOwnReplacement(phrase, search, match)) {
            // It still wins its place, and is then dropped as right already.
            wordings = List.of(ReplacementText.of(match.of(search.run().text())));
          }
          return new Candidate(
              phrase.rule, phrase.rank, match.start(), match.end(), wordings, capitals);
        }
      }
    }
    return null;
  }

  private boolean isInOwnReplacement(RulePhrase phrase, SearchContext search, Span match) {
    OwnReplacements own = phrase.ownReplacements;
    if (own == null) {
      own = OwnReplacements.of(phrase, guardedSpellings(phrase), anyCase, sameCase);
      phrase.ownReplacements = own;
    }
    return own.surround(match, phrase, search, anyCase, sameCase);
  }

  /** All forms count, since "log" stands in "log files" too. */
  private List<String> guardedSpellings(RulePhrase phrase) {
    List<String> spellings = new ArrayList<>();
    if (phrase.rule.shaping().mends(Shaping.Repair.GROWTH)) {
      for (ReplacementText wording : phrase.wordings) {
        spellings.addAll(
            phrase.forms.isEmpty()
                ? List.of(wording.text())
                : requireNonNull(inflection)
                    .formsBySpelling(wording.text(), phrase.forms.get(0).wordClass())
                    .keySet());
      }
    }
    return spellings;
  }

  private boolean isUsedAsAsked(RulePhrase phrase, SearchContext search, Span match) {
    if (phrase.use == RuleTarget.Use.ANY) {
      return true;
    }
    boolean owner =
        search.sentenceAt(match.start(), tagger.get()).stream()
            .anyMatch(token -> token.start() == match.start() && token.tag().equals("PRP$"));
    return owner == (phrase.use == RuleTarget.Use.OWNER);
  }

  private boolean isEqual(RulePhrase phrase, SearchContext search, Span match) {
    return switch (phrase.equality) {
      case ANY_CASE -> true;
      case SAME_CASE -> isSpelt(phrase, search, match);
      case ONLY_CASE_FREE -> match.of(search.run().text()).equalsIgnoreCase(phrase.spelling);
    };
  }

  /** A rule may list one phrase in several cases, and any of them counts. */
  private boolean hasRuleCapitals(RulePhrase first, SearchContext search, Span match) {
    for (RulePhrase phrase = first;
        phrase != null && phrase.rank == first.rank;
        phrase = phrase.nextWithSameKey) {
      if (phrase.hasCapitals && isSpelt(phrase, search, match)) {
        return true;
      }
    }
    return false;
  }

  private boolean isSpelt(RulePhrase phrase, SearchContext search, Span match) {
    return sameCase.fold(match.of(search.run().text())).equals(phrase.spelling);
  }
}
