package dev.reword.grammar.machine;

import static java.util.Objects.requireNonNull;

import dev.reword.core.text.Span;
import dev.reword.grammar.machine.MachineMatch.Mark;
import dev.reword.grammar.machine.TokenProgram.Instruction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program over a stretch of tokens, by backtracking. For one thread.
 *
 * <p>A step that has failed at a token would fail there again, from whatever start, so it is never
 * tried twice. That makes the time proportional to steps times tokens.
 */
public final class TokenMachine<S> {
  /** A way to go on. With {@code demands}, the pattern may not end before it takes a token. */
  private record State(int step, int index, boolean demands, @Nullable Mark marks) {
    State at(int nextStep) {
      return new State(nextStep, index, demands, marks);
    }

    State after(int nextStep, int nextIndex, @Nullable Mark nextMarks) {
      return new State(nextStep, nextIndex, demands && nextIndex == index, nextMarks);
    }
  }

  private final TokenProgram<S> program;
  private final S tokens;
  private final Span range;

  /** For each token, the states that have been entered there. */
  private final @Nullable BitSet[] tried;

  private final IdentityHashMap<TokenProgram<S>, TokenMachine<S>> inner = new IdentityHashMap<>(0);
  private final Deque<State> waiting = new ArrayDeque<>();

  /** Only the tokens in {@code range} can be taken. */
  public TokenMachine(TokenProgram<S> program, S tokens, Span range) {
    this.program = program;
    this.tokens = tokens;
    this.range = range;
    this.tried = new BitSet[range.length() + 1];
  }

  /** The first match, of at least one token, that starts at or after an index. */
  public @Nullable MachineMatch find(int from) {
    MachineMatch outcome = null;
    for (int start = Math.max(from, range.start());
        start < range.end() && outcome == null;
        start++) {
      outcome = matchAt(start, true);
    }
    return outcome;
  }

  /** Whether a match of at least one token starts at an index. */
  public boolean matchesAt(int start) {
    return matchAt(start, true) != null;
  }

  /** For each end that a match from {@code start} can have, the preferred way to reach it. */
  public List<MachineMatch> everyMatchAt(int start) {
    List<MachineMatch> outcomes = new ArrayList<>();
    begin(start, true);
    int furthest = start - 1;
    for (MachineMatch outcome = resume(start); outcome != null; outcome = resume(start)) {
      outcomes.add(outcome);
      furthest = Math.max(furthest, outcome.end());
    }
    forget(start, furthest);
    return outcomes;
  }

  private @Nullable MachineMatch matchAt(int start, boolean mustTake) {
    begin(start, mustTake);
    MachineMatch outcome = resume(start);
    if (outcome != null) {
      forget(start, outcome.end());
    }
    return outcome;
  }

  private void begin(int start, boolean mustTake) {
    waiting.clear();
    waiting.push(new State(program.entry, start, mustTake, null));
  }

  private @Nullable MachineMatch resume(int start) {
    while (!waiting.isEmpty()) {
      State state = waiting.pop();
      while (state != null && enter(state)) {
        Instruction<S> step = program.steps.get(state.step);
        if (step.op() == TokenProgram.Op.DONE && !state.demands) {
          return new MachineMatch(start, state.index, state.marks);
        }
        state = advance(step, state);
      }
    }
    return null;
  }

  /** The states on the way to a match have not failed. */
  private void forget(int start, int end) {
    Arrays.fill(tried, start - range.start(), end - range.start() + 1, null);
  }

  private boolean enter(State state) {
    BitSet here = tried[state.index - range.start()];
    if (here == null) {
      here = new BitSet();
      tried[state.index - range.start()] = here;
    }
    int bit = 2 * state.step + (state.demands ? 1 : 0);
    boolean fresh = !here.get(bit);
    here.set(bit);
    return fresh;
  }

  private @Nullable State advance(Instruction<S> step, State state) {
    return switch (step.op()) {
      case TAKE -> take((PatternNode.Take<S>) requireNonNull(step.shape()), step.next(), state);
      case AT ->
          ((PatternNode.At<S>) requireNonNull(step.shape())).holds().test(tokens, state.index)
              ? state.at(step.next())
              : null;
      case UNLESS ->
          machineFor(step.inner().get(0)).matchAt(state.index, true) == null
              ? state.at(step.next())
              : null;
      case ALL -> takeAll(step, state);
      case FORK -> {
        waiting.push(state.at(step.other()));
        yield state.at(step.next());
      }
      case DEMAND -> new State(step.next(), state.index, true, state.marks);
      case MARK ->
          state.after(step.next(), state.index, new Mark(step.other(), state.index, state.marks));
      case DONE -> null;
    };
  }

  private @Nullable State take(PatternNode.Take<S> take, int next, State state) {
    int count = state.index < range.end() ? take.atom().take(tokens, state.index) : 0;
    return count == 0 || state.index + count > range.end()
        ? null
        : state.after(next, state.index + count, state.marks);
  }

  private @Nullable State takeAll(Instruction<S> step, State state) {
    int end = state.index;
    Mark marks = state.marks;
    for (TokenProgram<S> side : step.inner()) {
      MachineMatch outcome = machineFor(side).matchAt(state.index, false);
      if (outcome == null) {
        return null;
      }
      end = Math.max(end, outcome.end());
      marks = stacked(outcome.marks(), marks);
    }
    return state.after(step.next(), end, marks);
  }

  private static @Nullable Mark stacked(@Nullable Mark later, @Nullable Mark earlier) {
    Deque<Mark> inOrder = new ArrayDeque<>();
    for (Mark mark = later; mark != null; mark = mark.earlier()) {
      inOrder.push(mark);
    }
    Mark all = earlier;
    for (Mark mark : inOrder) {
      all = new Mark(mark.slot(), mark.index(), all);
    }
    return all;
  }

  private TokenMachine<S> machineFor(TokenProgram<S> part) {
    return inner.computeIfAbsent(part, key -> new TokenMachine<>(part, tokens, range));
  }
}
