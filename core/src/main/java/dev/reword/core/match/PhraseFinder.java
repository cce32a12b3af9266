package dev.reword.core.match;

import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.Equality;
import dev.reword.core.rule.Template;
import dev.reword.core.rule.Wording;
import dev.reword.core.text.Characters;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Matches the phrases of one index. The index ignores case; what a rule asks beyond that is checked
 * on each occurrence.
 *
 * @param phrases for each phrase of the index, the rules' phrases that fold to it, in rule order
 */
record PhraseFinder(
    PhraseIndex index,
    List<List<Phrase>> phrases,
    Folding anyCase,
    Folding sameCase,
    @Nullable Inflection inflection)
    implements Finder {

  @Override
  public @Nullable Match find(Search search, int from) {
    FoldedText folded = search.folded(anyCase);
    OffsetMap map = folded.map();
    return index.find(
        folded.text(),
        map.offsetOf(from),
        (number, start, end) ->
            map.isBoundary(start) && map.isBoundary(end)
                ? firstThatFits(
                    phrases.get(number), search, map.sourceStart(start), map.sourceEnd(end))
                : null);
  }

  private @Nullable Match firstThatFits(List<Phrase> rivals, Search search, int start, int end) {
    for (Phrase phrase : rivals) {
      boolean caseFits =
          phrase.target().equality() == Equality.ANY_CASE || isSpelt(phrase, search, start, end);
      List<Wording> wordings =
          caseFits && search.allows(phrase.rule(), start, end)
              ? wordings(phrase, search, new Span(start, end))
              : null;
      if (wordings != null) {
        boolean ruleCapitals = hasRuleCapitals(phrase.rank(), rivals, search, start, end);
        return new Match(phrase.rule(), phrase.rank(), start, end, wordings, ruleCapitals);
      }
    }
    return null;
  }

  private @Nullable List<Wording> wordings(Phrase phrase, Search search, Span match) {
    if (!phrase.forms().isEmpty()) {
      return requireNonNull(inflection).wordings(phrase, search, match);
    }
    List<Template> alternatives = phrase.rule().replacement().alternatives();
    List<Wording> wordings = new ArrayList<>(alternatives.size());
    for (Template template : alternatives) {
      wordings.add(Wording.of(template.source()));
    }
    return wordings;
  }

  private boolean hasRuleCapitals(
      int rank, List<Phrase> rivals, Search search, int start, int end) {
    for (Phrase phrase : rivals) {
      if (phrase.rank() == rank
          && Text.any(phrase.spelling(), Characters::isCapital)
          && isSpelt(phrase, search, start, end)) {
        return true;
      }
    }
    return false;
  }

  private boolean isSpelt(Phrase phrase, Search search, int start, int end) {
    return sameCase.fold(search.run().text(), start, end).text().equals(phrase.spelling());
  }
}
