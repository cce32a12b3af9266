package dev.reword.grammar.machine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled {@link PatternNode}: steps that each name the one after them. Immutable. */
public final class TokenProgram<S> {
  /** Counted repeats are written out, so their product has to be bounded. */
  public static final int MAX_STEPS = 10_000;

  /** Thrown for a pattern that needs more than {@link #MAX_STEPS}. */
  public static final class TooLarge extends RuntimeException {}

  enum Op {
    TAKE,
    AT,
    UNLESS,
    ALL,
    /** Goes on at {@code next}, and at {@code other} if that fails. */
    FORK,
    /** From here on, the pattern may end only after it has taken another token. */
    DEMAND,
    /** Notes the position as the start or end of a capture; {@code other} is the slot. */
    MARK,
    DONE
  }

  record Instruction<S>(
      Op op, int next, int other, @Nullable PatternNode<S> shape, List<TokenProgram<S>> inner) {}

  final List<Instruction<S>> steps = new ArrayList<>();
  final int entry;

  /** The steps of repeats without an upper bound. */
  final BitSet looping = new BitSet();

  /** Shared with the inner programs. */
  private final int[] stepsLeft;

  public TokenProgram(PatternNode<S> shape) {
    this(shape, new int[] {MAX_STEPS});
  }

  private TokenProgram(PatternNode<S> shape, int[] stepsLeft) {
    this.stepsLeft = stepsLeft;
    entry = emit(shape, add(Op.DONE, 0, 0));
  }

  private int emit(PatternNode<S> shape, int next) {
    if (shape instanceof PatternNode.Sequence<S> sequence) {
      int first = next;
      for (int i = sequence.parts().size() - 1; i >= 0; i--) {
        first = emit(sequence.parts().get(i), first);
      }
      return first;
    }
    if (shape instanceof PatternNode.Choice<S> choice) {
      int first = emit(choice.choices().get(choice.choices().size() - 1), next);
      for (int i = choice.choices().size() - 2; i >= 0; i--) {
        first = add(Op.FORK, emit(choice.choices().get(i), next), first);
      }
      return first;
    }
    if (shape instanceof PatternNode.Capture<S> capture) {
      int close = add(Op.MARK, next, 2 * capture.number() + 1);
      return add(Op.MARK, emit(capture.body(), close), 2 * capture.number());
    }
    if (shape instanceof PatternNode.Repeat<S> repeat) {
      return emitRepeat(repeat, next);
    }
    if (shape instanceof PatternNode.Unless<S> unless) {
      return add(new Instruction<>(Op.UNLESS, next, 0, null, compileEach(List.of(unless.body()))));
    }
    if (shape instanceof PatternNode.All<S> all) {
      return add(new Instruction<>(Op.ALL, next, 0, null, compileEach(all.sides())));
    }
    return add(
        new Instruction<>(
            shape instanceof PatternNode.Take ? Op.TAKE : Op.AT, next, 0, shape, List.of()));
  }

  private int emitRepeat(PatternNode.Repeat<S> repeat, int next) {
    int first = next;
    if (repeat.max() == PatternNode.UNBOUNDED) {
      // The round leads back to the choice, so the choice's place is reserved first.
      first = add(Op.FORK, next, next);
      steps.set(first, steps.get(emitOptionalRound(repeat, first, next)));
      looping.set(first, steps.size());
    } else {
      for (int round = repeat.min(); round < repeat.max(); round++) {
        first = emitOptionalRound(repeat, first, next);
      }
    }
    for (int round = 0; round < repeat.min(); round++) {
      spendStep();
      first = emit(repeat.body(), first);
    }
    return first;
  }

  private int emitOptionalRound(PatternNode.Repeat<S> repeat, int afterRound, int exit) {
    int roundOrStop = add(Op.FORK, emit(repeat.body(), afterRound), exit);
    return repeat.eager() ? roundOrStop : add(Op.FORK, add(Op.DEMAND, exit, 0), roundOrStop);
  }

  private List<TokenProgram<S>> compileEach(List<PatternNode<S>> shapes) {
    return shapes.stream().map(shape -> new TokenProgram<>(shape, stepsLeft)).toList();
  }

  private int add(Op op, int next, int other) {
    return add(new Instruction<>(op, next, other, null, List.of()));
  }

  private int add(Instruction<S> step) {
    spendStep();
    steps.add(step);
    return steps.size() - 1;
  }

  private void spendStep() {
    if (--stepsLeft[0] < 0) {
      throw new TooLarge();
    }
  }
}
