package dev.reword.generator.draw;

import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.ConstraintTarget;
import dev.reword.generator.lexicon.LexiconTerm;
import dev.reword.generator.lexicon.PartOfSpeech;
import dev.reword.generator.lexicon.TextUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the hard constraints still allow in the units that are open. */
final class ConstraintLimits {
  static final Predicate<LexiconTerm> ANY = term -> true;

  /** A constraint with what its unit holds so far. */
  private record Allowance(
      Constraint constraint, long count, List<String> keys, @Nullable OccurrenceCounter earlier) {
    boolean bars(LexiconTerm term, SentenceAttempt attempt) {
      boolean noRoom =
          count >= constraint.most()
              || keys.contains(term.key)
              || (earlier != null && earlier.hasSeen(term.key));
      return noRoom && constraint.target().matches(term, attempt.pointingTo(term));
    }
  }

  private ConstraintLimits() {}

  /** The terms of a part of speech that may be drawn next. */
  static Predicate<LexiconTerm> allowed(SentenceAttempt attempt, PartOfSpeech pos) {
    List<Allowance> standings = new ArrayList<>(0);
    for (Constraint constraint : attempt.plan.upperLimits) {
      Allowance allowance = bearsOnDraw(constraint, pos) ? allowance(constraint, attempt) : null;
      if (allowance != null
          && allowance.count
              >= (constraint.type() == Constraint.Type.NO_REPEAT ? 1 : constraint.most())) {
        standings.add(allowance);
      }
    }
    if (standings.isEmpty()) {
      return ANY;
    }
    return term -> {
      for (Allowance allowance : standings) {
        if (allowance.bars(term, attempt)) {
          return false;
        }
      }
      return true;
    };
  }

  /** Whether an open unit holds more phrases of some kind than it may. */
  static boolean hasTooManyPhrases(SentenceAttempt attempt) {
    for (Constraint constraint : attempt.plan.upperLimits) {
      Allowance allowance =
          constraint.target().countsPhrases() ? allowance(constraint, attempt) : null;
      if (allowance != null && allowance.count > constraint.most()) {
        return true;
      }
    }
    return false;
  }

  /** The most words that any sentence may have. */
  static int mostWords(DrawingPlan plan) {
    long most = Integer.MAX_VALUE;
    for (Constraint constraint : plan.upperLimits) {
      if (constraint.target().sort() == ConstraintTarget.Sort.WORDS
          && !constraint.bound()
          && constraint.scope() == TextUnit.SENTENCE) {
        most = Math.min(most, constraint.most());
      }
    }
    return (int) most;
  }

  private static boolean bearsOnDraw(Constraint constraint, PartOfSpeech pos) {
    ConstraintTarget target = constraint.target();
    return switch (target.sort()) {
      case PATTERN, PHRASE -> false;
      case WORDS -> constraint.type() != Constraint.Type.MAX_COUNT;
      case POS -> target.name().equals(pos.id);
      default -> true;
    };
  }

  private static @Nullable Allowance allowance(Constraint constraint, SentenceAttempt attempt) {
    int start = attempt.startOf(constraint);
    if (start < 0) {
      return null;
    }
    OccurrenceCounter earlier =
        constraint.spansSentences() ? attempt.history.counter(constraint) : null;
    long count = earlier == null ? 0 : earlier.count();
    List<String> keys = new ArrayList<>(0);
    for (Constituent part : attempt.log.subList(start, attempt.log.size())) {
      if (part.isOccurrenceOf(constraint.target())) {
        count++;
        if (constraint.type() == Constraint.Type.NO_REPEAT && part instanceof WordNode) {
          keys.add(part.key());
        }
      }
    }
    return new Allowance(constraint, count, keys, earlier);
  }
}
