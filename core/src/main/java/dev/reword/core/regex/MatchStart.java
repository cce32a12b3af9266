package dev.reword.core.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What a pattern tells about where its matches can start, so that a search can pass over the rest.
 *
 * @param characters what a match can start with; null if it can be empty
 * @param isOutsideWords whether no match starts between two ASCII letters or digits
 * @param leadingRun a set of which every match starts by taking as many as it likes. Where that has
 *     failed, it fails from each later character of the run too. Null if there is none
 */
record MatchStart(
    @Nullable CharSet characters, boolean isOutsideWords, @Nullable CharSet leadingRun) {

  static MatchStart of(RegexNode pattern, Set<RegexFlag> flags, boolean hasBackReference) {
    return new MatchStart(
        charactersOf(pattern),
        flags.contains(RegexFlag.OUTSIDE_WORDS) || opensWithBoundary(pattern),
        hasBackReference ? null : leadingRunOf(pattern));
  }

  /** What a term can start with; null if it can match without a character. */
  static @Nullable CharSet charactersOf(RegexNode term) {
    CharSet only = RegexCompiler.setOf(firstTermOf(term));
    if (only != null) {
      return only;
    }
    List<IntPredicate> first = new ArrayList<>();
    return addFirstCharacters(term, first) ? new CharSet(CharSet.union(first)) : null;
  }

  /** Collects what {@code term} can start with; true if it cannot match without a character. */
  private static boolean addFirstCharacters(RegexNode term, List<IntPredicate> first) {
    CharSet set = RegexCompiler.setOf(term);
    if (set != null) {
      first.add(set::contains);
      return true;
    }
    if (term instanceof RegexNode.Sequence sequence) {
      for (RegexNode part : sequence.terms()) {
        if (addFirstCharacters(part, first)) {
          return true;
        }
      }
    } else if (term instanceof RegexNode.Alternation alternation) {
      boolean allTake = true;
      for (RegexNode choice : alternation.choices()) {
        allTake &= addFirstCharacters(choice, first);
      }
      return allTake;
    } else if (term instanceof RegexNode.Group group) {
      return addFirstCharacters(group.body(), first);
    } else if (term instanceof RegexNode.Repeat repeat) {
      return addFirstCharacters(repeat.body(), first) && repeat.min() > 0;
    } else if (term instanceof RegexNode.BackReference) {
      first.add(c -> true);
    }
    return false;
  }

  private static boolean opensWithBoundary(RegexNode term) {
    RegexNode first = firstTermOf(term);
    return first instanceof RegexNode.Alternation alternation
        ? alternation.choices().stream().allMatch(MatchStart::opensWithBoundary)
        : first == RegexNode.Anchor.WORD_BOUNDARY;
  }

  private static @Nullable CharSet leadingRunOf(RegexNode pattern) {
    return firstTermOf(pattern) instanceof RegexNode.Repeat repeat
            && repeat.max() == RegexNode.UNBOUNDED
        ? RegexCompiler.setOf(repeat.body())
        : null;
  }

  /** The innermost term with which every match starts. */
  private static RegexNode firstTermOf(RegexNode term) {
    if (term instanceof RegexNode.Sequence sequence && !sequence.terms().isEmpty()) {
      return firstTermOf(sequence.terms().get(0));
    }
    if (term instanceof RegexNode.Group group) {
      return firstTermOf(group.body());
    }
    return term instanceof RegexNode.Repeat repeat
            && repeat.min() > 0
            && RegexCompiler.setOf(repeat.body()) == null
            && charactersOf(repeat.body()) != null
        ? firstTermOf(repeat.body())
        : term;
  }
}
