package dev.reword.core.regex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a parsed pattern into steps. Each term is compiled after the one that it leads to. */
final class RegexCompiler {
  /** Patterns are mostly ASCII letters, so their sets are shared by all patterns. */
  private static final Map<CaseFolding, List<CharSet>> ASCII_LITERALS = asciiLiterals();

  private static final int FEWEST_IN_TABLE = 4;

  private final List<RegexStep> steps = new ArrayList<>();
  private int registerCount;

  private RegexCompiler(int groupCount) {
    registerCount = 2 * (groupCount + 1);
  }

  static RegexProgram compile(RegexNode pattern, int groupCount, Set<RegexFlag> flags) {
    RegexCompiler compiler = new RegexCompiler(groupCount);
    int done = compiler.add(new RegexStep.Done(/* wholePattern= */ true));
    int entry = compiler.emit(pattern, /* backward= */ false, done);
    boolean hasBackReference =
        compiler.steps.stream().anyMatch(step -> step instanceof RegexStep.BackReference);
    return new RegexProgram(
        List.copyOf(compiler.steps),
        entry,
        groupCount,
        compiler.registerCount,
        MatchStart.of(pattern, flags, hasBackReference),
        flags.isEmpty() ? Set.of() : EnumSet.copyOf(flags));
  }

  /** Adds the steps of a term that goes on at {@code next}, and returns the first of them. */
  private int emit(RegexNode term, boolean backward, int next) {
    CharSet set = setOf(term);
    if (set != null) {
      return add(new RegexStep.Take(set, backward, next));
    }
    if (term instanceof RegexNode.Sequence sequence) {
      return emitSequence(sequence.terms(), backward, next);
    }
    if (term instanceof RegexNode.Alternation alternation) {
      return emitChoices(alternation.choices(), backward, next);
    }
    if (term instanceof RegexNode.Group group) {
      int mark = registerCount++;
      int close = add(new RegexStep.CloseGroup(group.number(), mark, next));
      return add(new RegexStep.Mark(mark, emit(group.body(), backward, close)));
    }
    if (term instanceof RegexNode.Repeat repeat) {
      return emitRepeat(repeat, backward, next);
    }
    if (term instanceof RegexNode.Look look) {
      int body =
          emit(look.body(), look.behind(), add(new RegexStep.Done(/* wholePattern= */ false)));
      return add(new RegexStep.LookAround(body, look.negative(), next));
    }
    if (term instanceof RegexNode.BackReference reference) {
      return add(new RegexStep.BackReference(reference, backward, next));
    }
    return add(new RegexStep.Test((RegexNode.Anchor) term, next));
  }

  private int emitSequence(List<RegexNode> terms, boolean backward, int next) {
    int entry = next;
    for (int i = 0; i < terms.size(); i++) {
      entry = emit(terms.get(backward ? i : terms.size() - 1 - i), backward, entry);
    }
    return entry;
  }

  private int emitChoices(List<RegexNode> choices, boolean backward, int next) {
    if (!backward && choices.size() >= FEWEST_IN_TABLE) {
      int[] entries = new int[choices.size()];
      List<@Nullable CharSet> firstCharacters = new ArrayList<>();
      for (int i = 0; i < entries.length; i++) {
        entries[i] = emit(choices.get(i), /* backward= */ false, next);
        firstCharacters.add(MatchStart.charactersOf(choices.get(i)));
      }
      return add(new RegexStep.Choose(new ChoiceTable(entries, firstCharacters)));
    }
    int entry = emit(choices.get(choices.size() - 1), backward, next);
    for (int i = choices.size() - 2; i >= 0; i--) {
      entry = add(new RegexStep.Fork(emit(choices.get(i), backward, next), entry));
    }
    return entry;
  }

  private int emitRepeat(RegexNode.Repeat repeat, boolean backward, int next) {
    CharSet set = setOf(repeat.body());
    if (set != null && repeat.greedy() && !backward) {
      return add(new RegexStep.TakeMany(set, repeat.min(), repeat.max(), next));
    }
    int counter = registerCount++;
    int mark = registerCount++;
    // The loop's step needs its body, and the body leads back to it: reserve the place first.
    int loop = add(new RegexStep.Fork(next, next));
    int endIteration = add(new RegexStep.EndIteration(counter, mark, repeat.min(), loop));
    int body = add(new RegexStep.Mark(mark, emit(repeat.body(), backward, endIteration)));
    if (repeat.firstGroup() <= repeat.lastGroup()) {
      body = add(new RegexStep.Fill(2 * repeat.firstGroup(), 2 * repeat.lastGroup() + 2, -1, body));
    }
    steps.set(loop, new RegexStep.Loop(counter, repeat, body, next));
    return add(new RegexStep.Fill(counter, counter + 1, 0, loop));
  }

  private int add(RegexStep step) {
    steps.add(step);
    return steps.size() - 1;
  }

  /** The set that a term of exactly one character takes from; null for any other term. */
  static @Nullable CharSet setOf(RegexNode term) {
    if (term instanceof RegexNode.Literal literal) {
      List<CharSet> shared = requireNonNull(ASCII_LITERALS.get(literal.folding()));
      int c = literal.character();
      return c < shared.size() ? shared.get(c) : literalSet(c, literal.folding());
    }
    return term instanceof RegexNode.OneOf oneOf ? oneOf.set() : null;
  }

  private static CharSet literalSet(int character, CaseFolding folding) {
    int canonical = folding.canonical(character);
    return new CharSet(c -> folding.canonical(c) == canonical);
  }

  private static Map<CaseFolding, List<CharSet>> asciiLiterals() {
    Map<CaseFolding, List<CharSet>> literals = new EnumMap<>(CaseFolding.class);
    for (CaseFolding folding : CaseFolding.values()) {
      List<CharSet> sets = new ArrayList<>();
      for (int c = 0; c < 0x80; c++) {
        sets.add(literalSet(c, folding));
      }
      literals.put(folding, sets);
    }
    return literals;
  }
}
