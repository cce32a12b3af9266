package dev.reword.core.regex;

import dev.reword.core.text.Characters;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program over one text. Choices live on a {@link BacktrackStack}, not on the call stack, so
 * a long match cannot overflow it; only look-arounds recurse.
 */
final class RegexMachine {
  private static final int FAIL = -1;

  private final RegexProgram program;
  private final String text;
  private final Regex.Acceptor acceptor;
  private final StepBudget budget;
  private final boolean unicode;
  private final boolean hasUnicodeWords;
  private final CaseFolding folding;
  private final BacktrackStack stack;
  private int matchStart;
  private int position;
  private boolean hasAsked;

  RegexMachine(RegexProgram program, String text, Regex.Acceptor acceptor, StepBudget budget) {
    this.program = program;
    this.text = text;
    this.acceptor = acceptor;
    this.budget = budget;
    this.unicode = program.flags().contains(RegexFlag.UNICODE);
    this.hasUnicodeWords = CharClasses.hasUnicodeWords(program.flags());
    this.folding = RegexParser.foldingOf(program.flags());
    this.stack = new BacktrackStack(program.registerCount());
  }

  @Nullable RegexMatch find(int from) {
    int lastStart = program.flags().contains(RegexFlag.STICKY) ? from : text.length();
    CharSet leadingRun = program.start().leadingRun();
    int start = nextStart(from, lastStart);
    while (start <= Math.min(lastStart, text.length())) {
      matchStart = start;
      position = start;
      hasAsked = false;
      if (run(program.entry())) {
        return matchSoFar();
      }
      // The acceptor may take from a later start what it has refused from this one.
      int afterRun = leadingRun == null || hasAsked ? start : endOfRun(leadingRun, start);
      start =
          nextStart(Math.max(afterRun, start + Character.charCount(characterAt(start))), lastStart);
    }
    return null;
  }

  /**
   * The first offset from {@code from} on at which a match can start; past {@code last} if none.
   */
  private int nextStart(int from, int last) {
    CharSet first = program.start().characters();
    boolean skipsWords = program.start().isOutsideWords();
    boolean followsWord =
        from > 0 && from <= text.length() && Characters.isAsciiLetterOrDigit(text.charAt(from - 1));
    int at = from;
    while (at <= last) {
      int c = characterAt(at);
      boolean isWord = skipsWords && Characters.isAsciiLetterOrDigit(c);
      if (!(isWord && followsWord)
          && (first == null || (c != Characters.NONE && first.contains(c)))) {
        break;
      }
      followsWord = isWord;
      at += Character.charCount(c);
    }
    return at;
  }

  private int endOfRun(CharSet set, int from) {
    int at = from;
    for (int c = characterAt(at); c != Characters.NONE && set.contains(c); c = characterAt(at)) {
      at += Character.charCount(c);
    }
    return at;
  }

  /** Whether the steps from {@code entry} reach their end. A failure leaves the trail as it was. */
  private boolean run(int entry) {
    int floor = stack.height();
    int next = entry;
    while (true) {
      budget.spend(1);
      RegexStep step = program.steps().get(next);
      if (step instanceof RegexStep.Done done) {
        if (!done.wholePattern() || accepts()) {
          return true;
        }
        next = FAIL;
      } else {
        next = execute(step);
      }
      if (next == FAIL) {
        if (!stack.popChoice(floor)) {
          return false;
        }
        next = resumeAtChoice();
      }
    }
  }

  private boolean accepts() {
    budget.spend(program.groupCount());
    hasAsked = true;
    return acceptor.accepts(matchSoFar());
  }

  private RegexMatch matchSoFar() {
    int[] bounds = stack.copyOfRegisters(2 * (program.groupCount() + 1));
    bounds[0] = matchStart;
    bounds[1] = position;
    return new RegexMatch(text, bounds);
  }

  private int resumeAtChoice() {
    int step = stack.poppedStep();
    int lowest = stack.poppedLowest();
    position = stack.poppedPosition();
    if (position > lowest) {
      stack.addChoice(step, position - Character.charCount(characterBefore(position)), lowest);
    }
    return step;
  }

  private int execute(RegexStep step) {
    if (step instanceof RegexStep.Take take) {
      return take(take);
    }
    if (step instanceof RegexStep.Fork fork) {
      return fork(fork.first(), fork.second());
    }
    if (step instanceof RegexStep.Choose choose) {
      return choose(choose.choices());
    }
    if (step instanceof RegexStep.TakeMany many) {
      return takeMany(many);
    }
    if (step instanceof RegexStep.Test test) {
      return holds(test.anchor()) ? test.next() : FAIL;
    }
    if (step instanceof RegexStep.Mark mark) {
      stack.set(mark.register(), position);
      return mark.next();
    }
    if (step instanceof RegexStep.CloseGroup close) {
      return closeGroup(close);
    }
    if (step instanceof RegexStep.Loop loop) {
      return loop(loop);
    }
    if (step instanceof RegexStep.EndIteration end) {
      return endIteration(end);
    }
    if (step instanceof RegexStep.Fill fill) {
      return fill(fill);
    }
    return step instanceof RegexStep.LookAround peek
        ? lookAround(peek)
        : backReference((RegexStep.BackReference) step);
  }

  private int take(RegexStep.Take take) {
    int c = take.backward() ? characterBefore(position) : characterAt(position);
    if (c == Characters.NONE || !take.set().contains(c)) {
      return FAIL;
    }
    position += take.backward() ? -Character.charCount(c) : Character.charCount(c);
    return take.next();
  }

  private int takeMany(RegexStep.TakeMany many) {
    int lowest = position;
    int taken = 0;
    while (taken < many.max()) {
      int c = characterAt(position);
      if (c == Characters.NONE || !many.set().contains(c)) {
        break;
      }
      position += Character.charCount(c);
      if (++taken <= many.min()) {
        lowest = position;
      }
    }
    budget.spend(taken);
    if (taken < many.min()) {
      return FAIL;
    }
    if (position > lowest) {
      int shorter = position - Character.charCount(characterBefore(position));
      stack.addChoice(many.next(), shorter, lowest);
    }
    return many.next();
  }

  private int choose(ChoiceTable choices) {
    int c = characterAt(position);
    int[] steps = choices.stepsFor(c);
    budget.spend(c < ChoiceTable.TABLE_SIZE ? steps.length : choices.size());
    for (int i = steps.length - 1; i > 0; i--) {
      stack.addChoice(steps[i], position, position);
    }
    return steps.length == 0 ? FAIL : steps[0];
  }

  private int fork(int first, int second) {
    stack.addChoice(second, position, position);
    return first;
  }

  private int closeGroup(RegexStep.CloseGroup close) {
    int opened = stack.get(close.markRegister());
    stack.set(2 * close.group(), Math.min(opened, position));
    stack.set(2 * close.group() + 1, Math.max(opened, position));
    return close.next();
  }

  private int loop(RegexStep.Loop loop) {
    int turns = stack.get(loop.counter());
    if (turns < loop.repeat().min()) {
      return loop.body();
    }
    if (turns == loop.repeat().max()) {
      return loop.exit();
    }
    return loop.repeat().greedy() ? fork(loop.body(), loop.exit()) : fork(loop.exit(), loop.body());
  }

  private int endIteration(RegexStep.EndIteration end) {
    int turns = stack.get(end.counter());
    if (turns >= end.min() && position == stack.get(end.markRegister())) {
      return FAIL;
    }
    stack.set(end.counter(), turns + 1);
    return end.next();
  }

  private int fill(RegexStep.Fill fill) {
    budget.spend(fill.end() - fill.first());
    for (int register = fill.first(); register < fill.end(); register++) {
      stack.set(register, fill.value());
    }
    return fill.next();
  }

  private int lookAround(RegexStep.LookAround peek) {
    int here = position;
    int floor = stack.height();
    boolean matched = run(peek.body());
    stack.dropChoices(floor);
    position = here;
    return matched == peek.negative() ? FAIL : peek.next();
  }

  private int backReference(RegexStep.BackReference recall) {
    int group = recall.reference().number();
    int start = stack.get(2 * group);
    int length = stack.get(2 * group + 1) - start;
    int from = recall.backward() ? position - length : position;
    if (from < 0 || from + length > text.length()) {
      return FAIL;
    }
    CaseFolding same = recall.reference().folding();
    for (int i = 0; i < length; ) {
      budget.spend(1);
      int c = characterAt(start + i);
      if (same.canonical(c) != same.canonical(characterAt(from + i))) {
        return FAIL;
      }
      i += Character.charCount(c);
    }
    position = recall.backward() ? from : from + length;
    return recall.next();
  }

  private boolean holds(RegexNode.Anchor anchor) {
    int before = characterBefore(position);
    int after = characterAt(position);
    return switch (anchor) {
      case TEXT_START -> before == Characters.NONE;
      case TEXT_END -> after == Characters.NONE;
      case LINE_START -> before == Characters.NONE || CharClasses.isLineTerminator(before);
      case LINE_END -> after == Characters.NONE || CharClasses.isLineTerminator(after);
      case WORD_BOUNDARY -> isWord(before) != isWord(after);
      case NOT_WORD_BOUNDARY -> isWord(before) == isWord(after);
    };
  }

  private boolean isWord(int c) {
    return hasUnicodeWords ? CharClasses.isUnicodeWord(c) : CharClasses.isWord(c, folding);
  }

  private int characterAt(int offset) {
    if (offset >= text.length()) {
      return Characters.NONE;
    }
    char unit = text.charAt(offset);
    return unicode && unit >= Character.MIN_SURROGATE ? text.codePointAt(offset) : unit;
  }

  private int characterBefore(int offset) {
    if (offset == 0) {
      return Characters.NONE;
    }
    return unicode ? text.codePointBefore(offset) : text.charAt(offset - 1);
  }
}
