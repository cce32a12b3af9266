package dev.reword.core.regex;

import java.util.List;

/** A parsed regular expression. */
sealed interface RegexNode {
  int UNBOUNDED = Integer.MAX_VALUE;

  /** One given character. */
  record Literal(int character, CaseFolding folding) implements RegexNode {}

  /** One character of a set. */
  record OneOf(CharSet set) implements RegexNode {}

  record Sequence(List<RegexNode> terms) implements RegexNode {}

  record Alternation(List<RegexNode> choices) implements RegexNode {}

  record Group(int number, RegexNode body) implements RegexNode {}

  record BackReference(int number, CaseFolding folding) implements RegexNode {}

  record Look(boolean behind, boolean negative, RegexNode body) implements RegexNode {}

  /** A quantified term, in which the groups from {@code firstGroup} to {@code lastGroup} lie. */
  record Repeat(RegexNode body, int min, int max, boolean greedy, int firstGroup, int lastGroup)
      implements RegexNode {}

  /** A test of the position. */
  enum Anchor implements RegexNode {
    TEXT_START,
    TEXT_END,
    LINE_START,
    LINE_END,
    WORD_BOUNDARY,
    NOT_WORD_BOUNDARY
  }
}
