package dev.reword.grammar.machine;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** A parsed pattern over the tokens of an {@code S}. */
public sealed interface PatternNode<S> {
  int UNBOUNDED = Integer.MAX_VALUE;

  /** Looks at the tokens from an index on. */
  interface Atom<S> {
    /** How many tokens it takes there; 0 if it does not match. */
    int take(S tokens, int index);
  }

  /**
   * An atom.
   *
   * @param cheap whether it can be asked without tagging the tokens
   */
  record Take<S>(Atom<S> atom, boolean cheap) implements PatternNode<S> {}

  /** A test of the position, which takes nothing. */
  record At<S>(BiPredicate<S, Integer> holds) implements PatternNode<S> {}

  /** Takes nothing, and fails where its body matches. */
  record Unless<S>(PatternNode<S> body) implements PatternNode<S> {}

  /** Its parts, one after another. */
  record Sequence<S>(List<PatternNode<S>> parts) implements PatternNode<S> {}

  /** The first choice with which the whole pattern can match. */
  record Choice<S>(List<PatternNode<S>> choices) implements PatternNode<S> {}

  /** Every side matches from the same token; it takes as many as the longest. */
  record All<S>(List<PatternNode<S>> sides) implements PatternNode<S> {}

  /** Records the tokens that its body takes. */
  record Capture<S>(int number, PatternNode<S> body) implements PatternNode<S> {}

  /**
   * A repeat. Past its minimum, an eager one prefers another round. Any other prefers to stop if
   * the rest of the pattern then takes a token, else another round, else to stop.
   */
  record Repeat<S>(PatternNode<S> body, int min, int max, boolean eager)
      implements PatternNode<S> {}

  /** Whether the cheap atoms that every match needs are to be found between two indexes. */
  default boolean canMatchIn(S tokens, int from, int to) {
    if (this instanceof Take<S> take) {
      return !take.cheap || IntStream.range(from, to).anyMatch(i -> take.atom.take(tokens, i) > 0);
    }
    if (this instanceof Sequence<S> sequence) {
      return sequence.parts.stream().allMatch(part -> part.canMatchIn(tokens, from, to));
    }
    if (this instanceof All<S> all) {
      return all.sides.stream().allMatch(side -> side.canMatchIn(tokens, from, to));
    }
    if (this instanceof Choice<S> choice) {
      return choice.choices.stream().anyMatch(one -> one.canMatchIn(tokens, from, to));
    }
    if (this instanceof Repeat<S> repeat) {
      return repeat.min == 0 || repeat.body.canMatchIn(tokens, from, to);
    }
    return !(this instanceof Capture<S> capture) || capture.body.canMatchIn(tokens, from, to);
  }
}
