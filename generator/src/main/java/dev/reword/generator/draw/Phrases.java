package dev.reword.generator.draw;

import static java.util.Objects.requireNonNull;

import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.Kind;
import dev.reword.generator.lexicon.Lexicon;
import dev.reword.generator.lexicon.Unit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the clauses and phrases of one draft, each by a pattern or by the built-in rule. */
final class Phrases {
  private static final int MOST_NESTED_PATTERNS = 6;

  /** A pattern that names itself many times multiplies at each level. Past this, none is used. */
  private static final int MOST_PARTS = 2_000;

  final Draft draft;
  final Words words;
  private final BuiltInRules rules;
  private int nestedPatterns;

  /** Once a phrase has run out of attempts, those around it get no more. */
  private boolean gaveUp;

  Phrases(Draft draft) {
    this.draft = draft;
    this.words = new Words(draft);
    this.rules = new BuiltInRules(this);
  }

  /** The pattern that wins the draw; null for the built-in rule. */
  Lexicon.@Nullable Pattern choose(Kind kind) {
    List<Lexicon.Pattern> patterns = requireNonNull(draft.plan.patterns.get(kind));
    if (patterns.isEmpty()) {
      return null;
    }
    Lottery<Optional<Lexicon.Pattern>> lottery = new Lottery<>();
    lottery.add(Optional.empty(), draft.plan.builtInWeight);
    for (Lexicon.Pattern pattern : patterns) {
      if (kind != Kind.SENTENCE || pattern.type() == draft.type) {
        double weight =
            pattern.weight() + draft.delta(Lexicon.Correlation::patternDeltas, pattern.id());
        lottery.add(Optional.of(pattern), weight * draft.plan.tagFactor(pattern));
      }
    }
    return Objects.requireNonNullElse(lottery.draw(draft.random), Optional.<Lexicon.Pattern>empty())
        .orElse(null);
  }

  Phrase required(Kind kind, Need need) {
    return required(kind, null, need);
  }

  /** A phrase, which is drawn afresh while it breaches a hard constraint of its own. */
  Phrase required(Kind kind, @Nullable String patternId, Need need) {
    Draft.Snapshot before = draft.plan.lexicon.constraints().isEmpty() ? null : draft.snapshot();
    boolean outermost = kind.isPhrase() && draft.startOf(Unit.PHRASE) < 0;
    for (int attempt = 1; ; attempt++) {
      Phrase phrase = make(kind, patternFor(kind, patternId, need), need);
      if (before == null || gaveUp || isSound(phrase, outermost)) {
        return phrase;
      }
      if (attempt == draft.plan.phraseAttempts) {
        gaveUp = true;
        return phrase;
      }
      draft.restore(before);
    }
  }

  /** An optional part of a built-in rule; null if it cannot be had within the hard constraints. */
  @Nullable Phrase extra(Kind kind, Need need) {
    return optional(kind, null, need, true);
  }

  /** The phrase of an optional slot; null if one of its words cannot be had. */
  @Nullable Phrase optional(Kind kind, @Nullable String patternId, Need need) {
    return optional(kind, patternId, need, false);
  }

  private @Nullable Phrase optional(
      Kind kind, @Nullable String patternId, Need need, boolean countsPhrases) {
    if (draft.plan.ceilings.isEmpty()) {
      return required(kind, patternId, need);
    }
    Draft.Snapshot before = draft.snapshot();
    boolean forcedBefore = draft.forced;
    draft.forced = false;
    Phrase phrase = required(kind, patternId, need);
    boolean leftOut = draft.forced || (countsPhrases && Ceilings.hasTooManyPhrases(draft));
    draft.forced = forcedBefore;
    if (leftOut) {
      draft.restore(before);
    }
    return leftOut ? null : phrase;
  }

  Phrase make(Kind kind, Lexicon.@Nullable Pattern pattern, Need need) {
    Phrase phrase = draft.open(kind, pattern);
    if (pattern == null) {
      rules.fill(phrase, need);
    } else {
      nestedPatterns++;
      new PatternFiller(this, phrase, pattern, need).fill();
      nestedPatterns--;
    }
    draft.close();
    return phrase;
  }

  private Lexicon.@Nullable Pattern patternFor(Kind kind, @Nullable String id, Need need) {
    boolean asked = need.role() == Need.Role.ASKED || need.role() == Need.Role.ASKED_WHAT;
    if (asked || nestedPatterns >= MOST_NESTED_PATTERNS || draft.log.size() > MOST_PARTS) {
      return null;
    }
    return id == null ? choose(kind) : draft.plan.lexicon.patterns().get(id);
  }

  private boolean isSound(Phrase phrase, boolean outermost) {
    for (Constraint constraint : draft.plan.lexicon.constraints()) {
      boolean applies =
          constraint.bound()
              ? phrase.lists(constraint)
              : outermost && constraint.scope() == Unit.PHRASE;
      if (applies && constraint.hard()) {
        Printer.spell(phrase.pieces());
        if (!Tally.holdsIn(constraint, phrase)) {
          return false;
        }
      }
    }
    return true;
  }
}
