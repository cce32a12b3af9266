package dev.reword.generator.draw;

import static java.util.Objects.requireNonNull;

import dev.reword.core.english.Form;
import dev.reword.generator.lexicon.Features;
import dev.reword.generator.lexicon.Lexicon;
import dev.reword.generator.lexicon.Pos;
import dev.reword.generator.lexicon.Slot;
import dev.reword.generator.lexicon.Term;
import dev.reword.spi.WordSource;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Draws the words of one draft. */
record Words(Draft draft) {
  /** A uniform draw is first tried blindly, since few words are ever ruled out. */
  private static final int BLIND_TRIES = 4;

  private static final double PLURAL_RATE = 0.25;

  /** A word that must be there. */
  Piece required(Pos pos, Fit fit, @Nullable String set) {
    Piece piece = optional(pos, fit, set);
    if (piece != null) {
      return piece;
    }
    draft.forced = true;
    Term term = choose(pos, fit, set, Ceilings.ANY);
    term = term != null ? term : choose(pos, Fit.ANY, set, Ceilings.ANY);
    return draft.take(
        term != null ? term : requireNonNull(choose(pos, Fit.ANY, null, Ceilings.ANY)));
  }

  /** A word; null if none fits. */
  @Nullable Piece optional(Pos pos, Fit fit, @Nullable String set) {
    Term term = choose(pos, fit, set, Ceilings.allowed(draft, pos));
    return term == null ? null : draft.take(term);
  }

  Piece required(List<Term> list) {
    Piece piece = optional(list);
    draft.forced |= piece == null;
    return piece != null ? piece : draft.take(requireNonNull(uniform(list, Ceilings.ANY)));
  }

  @Nullable Piece optional(List<Term> list) {
    Term term = list.isEmpty() ? null : uniform(list, Ceilings.allowed(draft, list.get(0).pos));
    return term == null ? null : draft.take(term);
  }

  /**
   * Puts a noun or pronoun in its number, which is drawn unless the slot or the word settles it.
   */
  void inflect(Piece noun, Slot.Inflection form, Agreement agreement) {
    Term term = noun.term;
    agreement.person = term.features.person();
    agreement.plural =
        !term.singular
            || (term.plural
                && (form == Slot.Inflection.PL
                    || (form == Slot.Inflection.NONE && draft.chance(PLURAL_RATE))));
    noun.form = agreement.plural && term.singular ? term.form(Form.NNS) : term.value;
  }

  private @Nullable Term choose(Pos pos, Fit fit, @Nullable String set, Predicate<Term> allowed) {
    List<Pool> pools = draft.plan.sets(pos);
    Term term = pools.isEmpty() ? null : fromLexicon(pools, fit, set, allowed);
    if (term != null || set != null) {
      return term;
    }
    WordSource source = draft.plan.wordSource;
    for (int tries = 0; source != null && tries < BLIND_TRIES; tries++) {
      String word = source.word(pos.id, draft.random);
      Term supplied = word == null || word.isBlank() ? null : Term.of(word, pos, Features.NONE);
      if (supplied != null && fit.admits(supplied) && allowed.test(supplied)) {
        return supplied;
      }
    }
    return uniform(
        requireNonNull(draft.plan.builtIn.get(pos)).fitting(fit),
        pos == Pos.ADJ ? allowed.and(this::isNew) : allowed);
  }

  /** Keeps the built-in vocabulary from "a clumsy clumsy palace". */
  private boolean isNew(Term term) {
    return draft.log.size() < 2
        || !(draft.log.get(draft.log.size() - 2) instanceof Piece last && last.term.equals(term));
  }

  private @Nullable Term fromLexicon(
      List<Pool> pools, Fit fit, @Nullable String set, Predicate<Term> allowed) {
    Lottery<Lottery<Term>> sets = new Lottery<>();
    for (Pool pool : pools) {
      double weight =
          set == null
              ? pool.bias + draft.delta(Lexicon.Correlation::setDeltas, pool.id)
              : set.equals(pool.id) ? 1 : 0;
      if (weight > 0) {
        Pool.Odds odds =
            isUndisturbed(pool.fitting(fit), allowed)
                ? pool.usualOdds(fit)
                : pool.odds(fit, allowed, this::pull);
        sets.add(odds.terms(), weight * odds.share());
      }
    }
    Lottery<Term> chosen = sets.draw(draft.random);
    return chosen == null ? null : chosen.draw(draft.random);
  }

  private boolean isUndisturbed(List<Term> terms, Predicate<Term> allowed) {
    if (allowed.equals(Ceilings.ANY) && draft.relations.isEmpty()) {
      return true;
    }
    for (Term term : terms) {
      if (!allowed.test(term) || !draft.pointingTo(term).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private double pull(Term term) {
    double pull = 1;
    for (Lexicon.Relation relation : draft.pointingTo(term)) {
      pull += relation.weight();
    }
    return pull;
  }

  private @Nullable Term uniform(List<Term> terms, Predicate<Term> allowed) {
    for (int tries = 0; tries < BLIND_TRIES && !terms.isEmpty(); tries++) {
      Term term = any(terms);
      if (allowed.test(term)) {
        return term;
      }
    }
    List<Term> candidates = terms.stream().filter(allowed).toList();
    return candidates.isEmpty() ? null : any(candidates);
  }

  private Term any(List<Term> terms) {
    return terms.get((int) (draft.random.nextDouble() * terms.size()));
  }
}
