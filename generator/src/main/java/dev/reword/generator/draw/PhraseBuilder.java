package dev.reword.generator.draw;

import static java.util.Objects.requireNonNull;

import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.lexicon.PhraseKind;
import dev.reword.generator.lexicon.TextUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the clauses and phrases of one attempt, each by a pattern or by the built-in rule. */
final class PhraseBuilder {
  private static final int MOST_NESTED_PATTERNS = 6;

  /** A pattern that names itself many times multiplies at each level. Past this, none is used. */
  private static final int MOST_PARTS = 2_000;

  final SentenceAttempt attempt;
  final WordDrawer words;
  private final BuiltInRules rules;
  private int nestedPatterns;

  /** Once a phrase has run out of attempts, those around it get no more. */
  private boolean gaveUp;

  PhraseBuilder(SentenceAttempt attempt) {
    this.attempt = attempt;
    this.words = new WordDrawer(attempt);
    this.rules = new BuiltInRules(this);
  }

  /** The pattern that wins the draw; null for the built-in rule. */
  ParsedLexicon.@Nullable Pattern choose(PhraseKind kind) {
    List<ParsedLexicon.Pattern> patterns = requireNonNull(attempt.plan.patterns.get(kind));
    if (patterns.isEmpty()) {
      return null;
    }
    WeightedChoice<Optional<ParsedLexicon.Pattern>> choice = new WeightedChoice<>();
    choice.add(Optional.empty(), attempt.plan.builtInWeight);
    for (ParsedLexicon.Pattern pattern : patterns) {
      if (kind != PhraseKind.SENTENCE || pattern.type() == attempt.type) {
        double weight =
            pattern.weight()
                + attempt.delta(ParsedLexicon.Correlation::patternDeltas, pattern.id());
        choice.add(Optional.of(pattern), weight * attempt.plan.tagFactor(pattern));
      }
    }
    return Objects.requireNonNullElse(
            choice.draw(attempt.random), Optional.<ParsedLexicon.Pattern>empty())
        .orElse(null);
  }

  PhraseNode required(PhraseKind kind, PhraseRequirement needed) {
    return required(kind, null, needed);
  }

  /** A phrase, which is drawn afresh while it breaches a hard constraint of its own. */
  PhraseNode required(PhraseKind kind, @Nullable String patternId, PhraseRequirement needed) {
    SentenceAttempt.Snapshot before =
        attempt.plan.lexicon.constraints().isEmpty() ? null : attempt.snapshot();
    boolean outermost = kind.isPhrase() && attempt.startOf(TextUnit.PHRASE) < 0;
    for (int tries = 1; ; tries++) {
      PhraseNode phrase = make(kind, patternFor(kind, patternId, needed), needed);
      if (before == null || gaveUp || isSound(phrase, outermost)) {
        return phrase;
      }
      if (tries == attempt.plan.phraseAttempts) {
        gaveUp = true;
        return phrase;
      }
      attempt.restore(before);
    }
  }

  /** An optional part of a built-in rule; null if it cannot be had within the hard constraints. */
  @Nullable PhraseNode extra(PhraseKind kind, PhraseRequirement needed) {
    return optional(kind, null, needed, true);
  }

  /** The phrase of an optional slot; null if one of its words cannot be had. */
  @Nullable PhraseNode optional(
      PhraseKind kind, @Nullable String patternId, PhraseRequirement needed) {
    return optional(kind, patternId, needed, false);
  }

  private @Nullable PhraseNode optional(
      PhraseKind kind,
      @Nullable String patternId,
      PhraseRequirement needed,
      boolean countsPhrases) {
    if (attempt.plan.upperLimits.isEmpty()) {
      return required(kind, patternId, needed);
    }
    SentenceAttempt.Snapshot before = attempt.snapshot();
    boolean forcedBefore = attempt.forced;
    attempt.forced = false;
    PhraseNode phrase = required(kind, patternId, needed);
    boolean leftOut =
        attempt.forced || (countsPhrases && ConstraintLimits.hasTooManyPhrases(attempt));
    attempt.forced = forcedBefore;
    if (leftOut) {
      attempt.restore(before);
    }
    return leftOut ? null : phrase;
  }

  PhraseNode make(
      PhraseKind kind, ParsedLexicon.@Nullable Pattern pattern, PhraseRequirement needed) {
    PhraseNode phrase = attempt.open(kind, pattern);
    if (pattern == null) {
      rules.fill(phrase, needed);
    } else {
      nestedPatterns++;
      new PatternFiller(this, phrase, pattern, needed).fill();
      nestedPatterns--;
    }
    attempt.close();
    return phrase;
  }

  private ParsedLexicon.@Nullable Pattern patternFor(
      PhraseKind kind, @Nullable String id, PhraseRequirement needed) {
    boolean asked =
        needed.role() == PhraseRequirement.Role.ASKED
            || needed.role() == PhraseRequirement.Role.ASKED_WHAT;
    if (asked || nestedPatterns >= MOST_NESTED_PATTERNS || attempt.log.size() > MOST_PARTS) {
      return null;
    }
    return id == null ? choose(kind) : attempt.plan.lexicon.patterns().get(id);
  }

  private boolean isSound(PhraseNode phrase, boolean outermost) {
    for (Constraint constraint : attempt.plan.lexicon.constraints()) {
      boolean applies =
          constraint.bound()
              ? phrase.lists(constraint)
              : outermost && constraint.scope() == TextUnit.PHRASE;
      if (applies && constraint.hard()) {
        SentencePrinter.spell(phrase.pieces());
        if (!OccurrenceCounter.holdsIn(constraint, phrase)) {
          return false;
        }
      }
    }
    return true;
  }
}
