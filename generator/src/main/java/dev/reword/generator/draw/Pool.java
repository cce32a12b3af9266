package dev.reword.generator.draw;

import static java.util.Objects.requireNonNull;

import dev.reword.generator.lexicon.Term;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Terms to draw from, sorted out for each kind of slot. Immutable. */
final class Pool {
  /**
   * The chances within a set.
   *
   * @param share what tags and relations make of the set's weight
   */
  record Odds(Lottery<Term> terms, double share) {}

  /** Empty for words that are not from the lexicon. */
  final String id;

  final double bias;
  private final Map<Fit, List<Term>> byFit = new EnumMap<>(Fit.class);

  private final Map<Fit, Odds> usualOdds = new EnumMap<>(Fit.class);
  private final Set<Term> favoured;

  Pool(String id, double bias, List<Term> terms, List<String> activeTags) {
    this.id = id;
    this.bias = bias;
    this.favoured =
        terms.stream()
            .filter(term -> !Collections.disjoint(term.tags, activeTags))
            .collect(Collectors.toSet());
    for (Fit fit : Fit.values()) {
      byFit.put(fit, terms.stream().filter(fit::admits).toList());
      usualOdds.put(fit, odds(fit, term -> true, term -> 1));
    }
  }

  /** The odds where no term is ruled out and no relation pulls. */
  Odds usualOdds(Fit fit) {
    return requireNonNull(usualOdds.get(fit));
  }

  Odds odds(Fit fit, Predicate<Term> allowed, ToDoubleFunction<Term> pull) {
    Lottery<Term> terms = new Lottery<>();
    double plainTotal = 0;
    for (Term term : fitting(fit)) {
      if (allowed.test(term)) {
        plainTotal += term.weight;
        terms.add(
            term,
            term.weight
                * (favoured.contains(term) ? Plan.TAG_FACTOR : 1)
                * pull.applyAsDouble(term));
      }
    }
    return new Odds(terms, plainTotal == 0 ? 0 : terms.total() / plainTotal);
  }

  List<Term> fitting(Fit fit) {
    return requireNonNull(byFit.get(fit));
  }
}
