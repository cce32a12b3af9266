package dev.reword.core.regex;

/** One instruction of a compiled pattern. Each names the step that comes after it. */
sealed interface RegexStep {
  /** Takes one character of a set. */
  record Take(CharSet set, boolean backward, int next) implements RegexStep {}

  /** Takes as many characters of a set as it may, and gives them back one by one. */
  record TakeMany(CharSet set, int min, int max, int next) implements RegexStep {}

  /** Goes on at {@code first}, and at {@code second} if that fails. */
  record Fork(int first, int second) implements RegexStep {}

  /** Tries those of many alternatives, in order, that can start with the next character. */
  record Choose(ChoiceTable choices) implements RegexStep {}

  /** Notes the position in a register. */
  record Mark(int register, int next) implements RegexStep {}

  /** Sets both ends of a group: the position, and the one that was marked at its opening. */
  record CloseGroup(int group, int markRegister, int next) implements RegexStep {}

  /** Sets the registers from {@code first} up to {@code end} to a value. */
  record Fill(int first, int end, int value, int next) implements RegexStep {}

  /** Chooses between another iteration and leaving, by the count of iterations in a register. */
  record Loop(int counter, RegexNode.Repeat repeat, int body, int exit) implements RegexStep {}

  /** Counts an iteration; fails if it was optional and took nothing. */
  record EndIteration(int counter, int markRegister, int min, int next) implements RegexStep {}

  record Test(RegexNode.Anchor anchor, int next) implements RegexStep {}

  record BackReference(RegexNode.BackReference reference, boolean backward, int next)
      implements RegexStep {}

  /** Runs the steps from {@code body} on without moving. */
  record LookAround(int body, boolean negative, int next) implements RegexStep {}

  /** The end of the whole pattern, or of a look-around. */
  record Done(boolean wholePattern) implements RegexStep {}
}
