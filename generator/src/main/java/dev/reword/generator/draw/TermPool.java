package dev.reword.generator.draw;

import static java.util.Objects.requireNonNull;

import dev.reword.generator.lexicon.LexiconTerm;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Terms to draw from, sorted out for each kind of slot. Immutable. */
final class TermPool {
  /**
   * The chances within a set.
   *
   * @param share what tags and relations make of the set's weight
   */
  record Odds(WeightedChoice<LexiconTerm> terms, double share) {}

  /** Empty for words that are not from the lexicon. */
  final String id;

  final double bias;
  private final Map<WordRequirement, List<LexiconTerm>> byFit =
      new EnumMap<>(WordRequirement.class);

  private final Map<WordRequirement, Odds> usualOdds = new EnumMap<>(WordRequirement.class);
  private final Set<LexiconTerm> favoured;

  TermPool(String id, double bias, List<LexiconTerm> terms, List<String> activeTags) {
    this.id = id;
    this.bias = bias;
    this.favoured =
        terms.stream()
            .filter(term -> !Collections.disjoint(term.tags, activeTags))
            .collect(Collectors.toSet());
    for (WordRequirement requirement : WordRequirement.values()) {
      byFit.put(requirement, terms.stream().filter(requirement::admits).toList());
      usualOdds.put(requirement, odds(requirement, term -> true, term -> 1));
    }
  }

  /** The odds where no term is ruled out and no relation pulls. */
  Odds usualOdds(WordRequirement requirement) {
    return requireNonNull(usualOdds.get(requirement));
  }

  Odds odds(
      WordRequirement requirement,
      Predicate<LexiconTerm> allowed,
      ToDoubleFunction<LexiconTerm> pull) {
    WeightedChoice<LexiconTerm> terms = new WeightedChoice<>();
    double plainTotal = 0;
    for (LexiconTerm term : fitting(requirement)) {
      if (allowed.test(term)) {
        plainTotal += term.weight;
        terms.add(
            term,
            term.weight
                * (favoured.contains(term) ? DrawingPlan.TAG_FACTOR : 1)
                * pull.applyAsDouble(term));
      }
    }
    return new Odds(terms, plainTotal == 0 ? 0 : terms.total() / plainTotal);
  }

  List<LexiconTerm> fitting(WordRequirement requirement) {
    return requireNonNull(byFit.get(requirement));
  }
}
