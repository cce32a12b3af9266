package dev.reword.generator.draw;

import static java.util.Objects.requireNonNull;

import dev.reword.core.english.Form;
import dev.reword.generator.lexicon.LexiconTerm;
import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.lexicon.PartOfSpeech;
import dev.reword.generator.lexicon.PatternSlot;
import dev.reword.generator.lexicon.TermFeatures;
import dev.reword.spi.WordSource;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Draws the words of one attempt. */
record WordDrawer(SentenceAttempt attempt) {
  /** A uniform draw is first tried blindly, since few words are ever ruled out. */
  private static final int BLIND_TRIES = 4;

  private static final double PLURAL_RATE = 0.25;

  /** A word that must be there. */
  WordNode required(PartOfSpeech pos, WordRequirement requirement, @Nullable String set) {
    WordNode piece = optional(pos, requirement, set);
    if (piece != null) {
      return piece;
    }
    attempt.forced = true;
    LexiconTerm term = choose(pos, requirement, set, ConstraintLimits.ANY);
    term = term != null ? term : choose(pos, WordRequirement.ANY, set, ConstraintLimits.ANY);
    return attempt.take(
        term != null
            ? term
            : requireNonNull(choose(pos, WordRequirement.ANY, null, ConstraintLimits.ANY)));
  }

  /** A word; null if none fits. */
  @Nullable WordNode optional(PartOfSpeech pos, WordRequirement requirement, @Nullable String set) {
    LexiconTerm term = choose(pos, requirement, set, ConstraintLimits.allowed(attempt, pos));
    return term == null ? null : attempt.take(term);
  }

  WordNode required(List<LexiconTerm> list) {
    WordNode piece = optional(list);
    attempt.forced |= piece == null;
    return piece != null
        ? piece
        : attempt.take(requireNonNull(uniform(list, ConstraintLimits.ANY)));
  }

  @Nullable WordNode optional(List<LexiconTerm> list) {
    LexiconTerm term =
        list.isEmpty() ? null : uniform(list, ConstraintLimits.allowed(attempt, list.get(0).pos));
    return term == null ? null : attempt.take(term);
  }

  /**
   * Puts a noun or pronoun in its number, which is drawn unless the slot or the word settles it.
   */
  void inflect(WordNode noun, PatternSlot.Inflection form, PersonAndNumber agreement) {
    LexiconTerm term = noun.term;
    agreement.person = term.features.person();
    agreement.plural =
        !term.singular
            || (term.plural
                && (form == PatternSlot.Inflection.PL
                    || (form == PatternSlot.Inflection.NONE && attempt.chance(PLURAL_RATE))));
    noun.form = agreement.plural && term.singular ? term.form(Form.NNS) : term.value;
  }

  private @Nullable LexiconTerm choose(
      PartOfSpeech pos,
      WordRequirement requirement,
      @Nullable String set,
      Predicate<LexiconTerm> allowed) {
    List<TermPool> pools = attempt.plan.sets(pos);
    LexiconTerm term = pools.isEmpty() ? null : fromLexicon(pools, requirement, set, allowed);
    if (term != null || set != null) {
      return term;
    }
    WordSource source = attempt.plan.wordSource;
    for (int tries = 0; source != null && tries < BLIND_TRIES; tries++) {
      String word = source.word(pos.id, attempt.random);
      LexiconTerm supplied =
          word == null || word.isBlank() ? null : LexiconTerm.of(word, pos, TermFeatures.NONE);
      if (supplied != null && requirement.admits(supplied) && allowed.test(supplied)) {
        return supplied;
      }
    }
    return uniform(
        requireNonNull(attempt.plan.builtIn.get(pos)).fitting(requirement),
        pos == PartOfSpeech.ADJ ? allowed.and(this::isNew) : allowed);
  }

  /** Keeps the built-in vocabulary from "a clumsy clumsy palace". */
  private boolean isNew(LexiconTerm term) {
    return attempt.log.size() < 2
        || !(attempt.log.get(attempt.log.size() - 2) instanceof WordNode last
            && last.term.equals(term));
  }

  private @Nullable LexiconTerm fromLexicon(
      List<TermPool> pools,
      WordRequirement requirement,
      @Nullable String set,
      Predicate<LexiconTerm> allowed) {
    WeightedChoice<WeightedChoice<LexiconTerm>> sets = new WeightedChoice<>();
    for (TermPool pool : pools) {
      double weight =
          set == null
              ? pool.bias + attempt.delta(ParsedLexicon.Correlation::setDeltas, pool.id)
              : set.equals(pool.id) ? 1 : 0;
      if (weight > 0) {
        TermPool.Odds odds =
            hasPlainWeights(pool.fitting(requirement), allowed)
                ? pool.usualOdds(requirement)
                : pool.odds(requirement, allowed, this::relationFactor);
        sets.add(odds.terms(), weight * odds.share());
      }
    }
    WeightedChoice<LexiconTerm> chosen = sets.draw(attempt.random);
    return chosen == null ? null : chosen.draw(attempt.random);
  }

  private boolean hasPlainWeights(List<LexiconTerm> terms, Predicate<LexiconTerm> allowed) {
    if (allowed.equals(ConstraintLimits.ANY) && attempt.relations.isEmpty()) {
      return true;
    }
    for (LexiconTerm term : terms) {
      if (!allowed.test(term) || !attempt.pointingTo(term).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private double relationFactor(LexiconTerm term) {
    double relationFactor = 1;
    for (ParsedLexicon.Relation relation : attempt.pointingTo(term)) {
      relationFactor += relation.weight();
    }
    return relationFactor;
  }

  private @Nullable LexiconTerm uniform(List<LexiconTerm> terms, Predicate<LexiconTerm> allowed) {
    for (int tries = 0; tries < BLIND_TRIES && !terms.isEmpty(); tries++) {
      LexiconTerm term = any(terms);
      if (allowed.test(term)) {
        return term;
      }
    }
    List<LexiconTerm> candidates = terms.stream().filter(allowed).toList();
    return candidates.isEmpty() ? null : any(candidates);
  }

  private LexiconTerm any(List<LexiconTerm> terms) {
    return terms.get((int) (attempt.random.nextDouble() * terms.size()));
  }
}
