package dev.reword.core.match;

import static java.util.Objects.requireNonNull;

import dev.reword.core.english.Tagger;
import dev.reword.core.rule.Target;
import dev.reword.core.rule.Wording;
import dev.reword.core.text.Span;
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
    List<Phrase> phrases,
    Folding anyCase,
    Folding sameCase,
    @Nullable Inflection inflection,
    Supplier<Tagger> tagger)
    implements Finder {

  @Override
  public @Nullable Match find(Search search, int from) {
    FoldedText folded = search.folded(anyCase);
    return index.find(
        folded,
        folded.map.offsetOf(from),
        (number, start, end) -> {
          Span match = folded.map.exactSource(start, end);
          return match == null ? null : firstThatFits(phrases.get(number), search, match);
        });
  }

  private @Nullable Match firstThatFits(Phrase first, Search search, Span match) {
    for (Phrase phrase = first; phrase != null; phrase = phrase.rival) {
      if (isEqual(phrase, search, match)
          && search.allows(phrase.rule, phrase.edges, match.start(), match.end())
          && isUsedAsAsked(phrase, search, match)) {
        List<Wording> wordings =
            phrase.forms.isEmpty()
                ? phrase.wordings
                : requireNonNull(inflection).wordings(phrase, search, match);
        if (wordings != null) {
          boolean capitals = hasRuleCapitals(phrase, search, match);
          return new Match(
              phrase.rule, phrase.rank, match.start(), match.end(), wordings, capitals);
        }
      }
    }
    return null;
  }

  private boolean isUsedAsAsked(Phrase phrase, Search search, Span match) {
    if (phrase.use == Target.Use.ANY) {
      return true;
    }
    boolean owner =
        search.sentenceAt(match.start(), tagger.get()).stream()
            .anyMatch(token -> token.start() == match.start() && token.tag().equals("PRP$"));
    return owner == (phrase.use == Target.Use.OWNER);
  }

  private boolean isEqual(Phrase phrase, Search search, Span match) {
    return switch (phrase.equality) {
      case ANY_CASE -> true;
      case SAME_CASE -> isSpelt(phrase, search, match);
      case ONLY_CASE_FREE -> match.of(search.run().text()).equalsIgnoreCase(phrase.spelling);
    };
  }

  /** A rule may list one phrase in several cases, and any of them counts. */
  private boolean hasRuleCapitals(Phrase first, Search search, Span match) {
    for (Phrase phrase = first;
        phrase != null && phrase.rank == first.rank;
        phrase = phrase.rival) {
      if (phrase.hasCapitals && isSpelt(phrase, search, match)) {
        return true;
      }
    }
    return false;
  }

  private boolean isSpelt(Phrase phrase, Search search, Span match) {
    return sameCase.fold(match.of(search.run().text())).equals(phrase.spelling);
  }
}
