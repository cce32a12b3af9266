package dev.reword.grammar.machine;

import static java.util.Objects.requireNonNull;

import dev.reword.core.text.Span;
import dev.reword.grammar.machine.MachineMatch.Mark;
import dev.reword.grammar.machine.MachineMatch.Marks;
import dev.reword.grammar.machine.MachineMatch.SharedMarks;
import dev.reword.grammar.machine.TokenProgram.Instruction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program over a stretch of tokens, by backtracking. For one thread.
 *
 * <p>A step that has failed at a token would fail there again, from whatever start, so it is never
 * tried twice. One that has led to a match would lead to the same end, so that is remembered at
 * checkpoints along a long match. That makes the time proportional to steps times tokens.
 */
public final class TokenMachine<S> {
  private static final int TOKENS_BETWEEN_CHECKPOINTS = 32;

  /** A step that has been reached by taking a token. What follows does not depend on the way. */
  private record Checkpoint(int step, int index) {}

  /** The checkpoints on the way to a state, the latest first, with the marks made before each. */
  private record Trail(Checkpoint checkpoint, @Nullable Marks marks, @Nullable Trail earlier) {}

  /** A match that has passed a checkpoint, and the marks that it had there. */
  private record Ending(MachineMatch match, @Nullable Marks marksBefore) {}

  /** A way to go on. With {@code demands}, the pattern may not end before it takes a token. */
  private record State(
      int step, int index, boolean demands, @Nullable Marks marks, @Nullable Trail trail) {
    State at(int nextStep) {
      return new State(nextStep, index, demands, marks, trail);
    }

    State after(int nextStep, int nextIndex, @Nullable Marks nextMarks) {
      return new State(nextStep, nextIndex, demands && nextIndex == index, nextMarks, trail);
    }

    State passing(Checkpoint checkpoint) {
      return new State(step, index, demands, marks, new Trail(checkpoint, marks, trail));
    }
  }

  private final TokenProgram<S> program;
  private final S tokens;
  private final Span range;

  /** For each token, the states that have been entered there. */
  private final @Nullable BitSet[] tried;

  private final IdentityHashMap<TokenProgram<S>, TokenMachine<S>> inner = new IdentityHashMap<>(0);
  private final Deque<State> waiting = new ArrayDeque<>();
  private final Map<Checkpoint, Ending> endings = new HashMap<>();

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

  /** The preferred match, of at least one token, that starts at an index. */
  public @Nullable MachineMatch matchAt(int start) {
    return matchAt(start, true);
  }

  /** For each end that a match from {@code start} can have, the preferred way to reach it. */
  public List<MachineMatch> everyMatchAt(int start) {
    List<MachineMatch> outcomes = new ArrayList<>();
    begin(start, true);
    int furthest = start - 1;
    for (State last = resume(Map.of()); last != null; last = resume(Map.of())) {
      outcomes.add(new MachineMatch(start, last.index, last.marks));
      furthest = Math.max(furthest, last.index);
    }
    forget(start, furthest);
    return outcomes;
  }

  private @Nullable MachineMatch matchAt(int start, boolean mustTake) {
    begin(start, mustTake);
    State last = resume(endings);
    if (last == null) {
      return null;
    }
    forget(start, last.index);
    Ending known = last.trail == null ? null : endings.get(last.trail.checkpoint);
    MachineMatch outcome =
        known == null
            ? new MachineMatch(start, last.index, last.marks)
            : new MachineMatch(
                start,
                known.match.end(),
                new SharedMarks(known.match.marks(), known.marksBefore, last.marks));
    for (Trail trail = last.trail; trail != null; trail = trail.earlier) {
      endings.putIfAbsent(trail.checkpoint, new Ending(outcome, trail.marks));
    }
    return outcome;
  }

  private void begin(int start, boolean mustTake) {
    waiting.clear();
    waiting.push(new State(program.entry, start, mustTake, null, null));
  }

  /** Runs to the end of the next match, or to a checkpoint from which that is known. */
  private @Nullable State resume(Map<Checkpoint, Ending> known) {
    while (!waiting.isEmpty()) {
      State state = waiting.pop();
      while (state != null && enter(state)) {
        Instruction<S> step = program.steps.get(state.step);
        if (step.op() == TokenProgram.Op.DONE && !state.demands) {
          return state;
        }
        State next = advance(step, state);
        if (next != null && reachesCheckpoint(state, next)) {
          Checkpoint checkpoint = new Checkpoint(next.step, next.index);
          next = next.passing(checkpoint);
          if (known.containsKey(checkpoint)) {
            return next;
          }
        }
        state = next;
      }
    }
    return null;
  }

  private boolean reachesCheckpoint(State from, State to) {
    return from.index / TOKENS_BETWEEN_CHECKPOINTS != to.index / TOKENS_BETWEEN_CHECKPOINTS
        && program.looping.get(from.step);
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
      case DEMAND -> new State(step.next(), state.index, true, state.marks, state.trail);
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
    Marks marks = state.marks;
    for (TokenProgram<S> side : step.inner()) {
      MachineMatch outcome = machineFor(side).matchAt(state.index, false);
      if (outcome == null) {
        return null;
      }
      end = Math.max(end, outcome.end());
      marks = outcome.marks() == null ? marks : new SharedMarks(outcome.marks(), null, marks);
    }
    return state.after(step.next(), end, marks);
  }

  private TokenMachine<S> machineFor(TokenProgram<S> part) {
    return inner.computeIfAbsent(part, key -> new TokenMachine<>(part, tokens, range));
  }
}
