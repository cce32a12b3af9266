package dev.reword.core.regex;

import java.util.List;

/** A parsed regular expression. */
sealed interface Term {
  int UNBOUNDED = Integer.MAX_VALUE;

  /** One given character. */
  record Literal(int character, CaseFolding folding) implements Term {}

  /** One character of a set. */
  record OneOf(CharSet set) implements Term {}

  record Sequence(List<Term> terms) implements Term {}

  record Alternation(List<Term> choices) implements Term {}

  record Group(int number, Term body) implements Term {}

  record BackReference(int number, CaseFolding folding) implements Term {}

  record Look(boolean behind, boolean negative, Term body) implements Term {}

  /** A quantified term, in which the groups from {@code firstGroup} to {@code lastGroup} lie. */
  record Repeat(Term body, int min, int max, boolean greedy, int firstGroup, int lastGroup)
      implements Term {}

  /** A test of the position. */
  enum Anchor implements Term {
    TEXT_START,
    TEXT_END,
    LINE_START,
    LINE_END,
    WORD_BOUNDARY,
    NOT_WORD_BOUNDARY
  }
}
