package dev.reword.generator.draw;

import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.Pos;
import dev.reword.generator.lexicon.Target;
import dev.reword.generator.lexicon.Term;
import dev.reword.generator.lexicon.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the hard constraints still allow in the units that are open. */
final class Ceilings {
  static final Predicate<Term> ANY = term -> true;

  /** A constraint with what its unit holds so far. */
  private record Standing(
      Constraint constraint, long count, List<String> keys, @Nullable Tally earlier) {
    boolean bars(Term term, Draft draft) {
      boolean noRoom =
          count >= constraint.most()
              || keys.contains(term.key)
              || (earlier != null && earlier.hasSeen(term.key));
      return noRoom && constraint.target().matches(term, draft.pointingTo(term));
    }
  }

  private Ceilings() {}

  /** The terms of a part of speech that may be drawn next. */
  static Predicate<Term> allowed(Draft draft, Pos pos) {
    List<Standing> standings = new ArrayList<>(0);
    for (Constraint constraint : draft.plan.ceilings) {
      Standing standing = bearsOnDraw(constraint, pos) ? standing(constraint, draft) : null;
      if (standing != null
          && standing.count
              >= (constraint.type() == Constraint.Type.NO_REPEAT ? 1 : constraint.most())) {
        standings.add(standing);
      }
    }
    if (standings.isEmpty()) {
      return ANY;
    }
    return term -> {
      for (Standing standing : standings) {
        if (standing.bars(term, draft)) {
          return false;
        }
      }
      return true;
    };
  }

  /** Whether an open unit holds more phrases of some kind than it may. */
  static boolean hasTooManyPhrases(Draft draft) {
    for (Constraint constraint : draft.plan.ceilings) {
      Standing standing = constraint.target().countsPhrases() ? standing(constraint, draft) : null;
      if (standing != null && standing.count > constraint.most()) {
        return true;
      }
    }
    return false;
  }

  /** The most words that any sentence may have. */
  static int mostWords(Plan plan) {
    long most = Integer.MAX_VALUE;
    for (Constraint constraint : plan.ceilings) {
      if (constraint.target().sort() == Target.Sort.WORDS
          && !constraint.bound()
          && constraint.scope() == Unit.SENTENCE) {
        most = Math.min(most, constraint.most());
      }
    }
    return (int) most;
  }

  private static boolean bearsOnDraw(Constraint constraint, Pos pos) {
    Target target = constraint.target();
    return switch (target.sort()) {
      case PATTERN, PHRASE -> false;
      case WORDS -> constraint.type() != Constraint.Type.MAX_COUNT;
      case POS -> target.name().equals(pos.id);
      default -> true;
    };
  }

  private static @Nullable Standing standing(Constraint constraint, Draft draft) {
    int start = draft.startOf(constraint);
    if (start < 0) {
      return null;
    }
    Tally earlier = constraint.spansSentences() ? draft.memory.tally(constraint) : null;
    long count = earlier == null ? 0 : earlier.count();
    List<String> keys = new ArrayList<>(0);
    for (Part part : draft.log.subList(start, draft.log.size())) {
      if (part.isOccurrenceOf(constraint.target())) {
        count++;
        if (constraint.type() == Constraint.Type.NO_REPEAT && part instanceof Piece) {
          keys.add(part.key());
        }
      }
    }
    return new Standing(constraint, count, keys, earlier);
  }
}
