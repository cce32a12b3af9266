package dev.reword.core.regex;

/** One instruction of a compiled pattern. Each names the step that comes after it. */
sealed interface Step {
  /** Takes one character of a set. */
  record Take(CharSet set, boolean backward, int next) implements Step {}

  /** Takes as many characters of a set as it may, and gives them back one by one. */
  record TakeMany(CharSet set, int min, int max, int next) implements Step {}

  /** Goes on at {@code first}, and at {@code second} if that fails. */
  record Fork(int first, int second) implements Step {}

  /** Notes the position in a register. */
  record Mark(int register, int next) implements Step {}

  /** Sets both ends of a group: the position, and the one that was marked at its opening. */
  record CloseGroup(int group, int markRegister, int next) implements Step {}

  /** Sets the registers from {@code first} up to {@code end} to a value. */
  record Fill(int first, int end, int value, int next) implements Step {}

  /** Chooses between another turn and leaving, by the count of turns in a register. */
  record Loop(int counter, Term.Repeat repeat, int turn, int exit) implements Step {}

  /** Counts a turn; fails if the turn was optional and took nothing. */
  record EndTurn(int counter, int markRegister, int min, int next) implements Step {}

  record Test(Term.Anchor anchor, int next) implements Step {}

  record Recall(Term.BackReference reference, boolean backward, int next) implements Step {}

  /** Runs the steps from {@code body} on without moving. */
  record Peek(int body, boolean negative, int next) implements Step {}

  /** The end of the whole pattern, or of a look-around. */
  record Done(boolean wholePattern) implements Step {}
}
