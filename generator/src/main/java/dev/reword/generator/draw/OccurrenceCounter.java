package dev.reword.generator.draw;

import dev.reword.core.text.Text;
import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.ConstraintTarget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The occurrences of a constraint's target in one unit so far. */
final class OccurrenceCounter {
  /** A state to go back to. */
  record Mark(long count, int kept) {}

  private final Constraint constraint;
  private final List<String> kept = new ArrayList<>(0);
  private final Map<String, Integer> seen = new HashMap<>(0);
  private long count;

  OccurrenceCounter(Constraint constraint) {
    this.constraint = constraint;
  }

  static List<Constituent> occurrences(Constraint constraint, Constituent unit) {
    List<Constituent> found = new ArrayList<>();
    if (unit instanceof PhraseNode phrase) {
      phrase.collect(part -> part.isOccurrenceOf(constraint.target()), true, found);
    } else if (unit.isOccurrenceOf(constraint.target())) {
      found.add(unit);
    }
    return found;
  }

  static boolean holdsIn(Constraint constraint, Constituent unit) {
    OccurrenceCounter counter = new OccurrenceCounter(constraint);
    return counter.add(occurrences(constraint, unit)) && counter.isEnough();
  }

  /** Counts occurrences in, and says whether they have kept below the ceiling. */
  boolean add(List<Constituent> occurrences) {
    boolean fresh = true;
    for (Constituent part : occurrences) {
      count +=
          constraint.target().sort() == ConstraintTarget.Sort.WORDS
                  && part instanceof WordNode piece
              ? piece.term.words
              : 1;
      if (constraint.type() == Constraint.Type.NO_REPEAT) {
        kept.add(part.key());
        fresh &= seen.merge(part.key(), 1, Integer::sum) == 1;
      } else if (constraint.type() == Constraint.Type.CUSTOM) {
        kept.add(Text.lower(part.text()));
      }
    }
    return fresh && (occurrences.isEmpty() || count <= constraint.most());
  }

  /** Whether the unit may end here. */
  boolean isEnough() {
    return switch (constraint.type()) {
      case MIN_COUNT -> count >= constraint.value();
      case REQUIRED -> count > 0;
      case CUSTOM -> constraint.check().test(Collections.unmodifiableList(kept));
      default -> true;
    };
  }

  long count() {
    return count;
  }

  boolean hasSeen(String key) {
    return seen.containsKey(key);
  }

  Mark mark() {
    return new Mark(count, kept.size());
  }

  void reset(Mark mark) {
    count = mark.count;
    while (kept.size() > mark.kept) {
      seen.computeIfPresent(
          kept.remove(kept.size() - 1), (key, times) -> times == 1 ? null : times - 1);
    }
  }
}
