package dev.reword.core.regex;

import java.util.ArrayList;
import java.util.List;

/** Finds strings of which every match of a pattern holds at least one, in some letter case. */
final class RequiredLiterals {
  private RequiredLiterals() {}

  /** The most telling such strings; empty if none are known. */
  static List<String> of(RegexNode term) {
    if (term instanceof RegexNode.Sequence sequence) {
      return ofSequence(sequence.terms());
    }
    if (term instanceof RegexNode.Alternation alternation) {
      List<String> all = new ArrayList<>();
      for (RegexNode choice : alternation.choices()) {
        List<String> literals = of(choice);
        if (literals.isEmpty()) {
          return literals;
        }
        all.addAll(literals);
      }
      return all;
    }
    if (term instanceof RegexNode.Group group) {
      return of(group.body());
    }
    if (term instanceof RegexNode.Repeat repeat) {
      return repeat.min() > 0 ? of(repeat.body()) : List.of();
    }
    return term instanceof RegexNode.Literal ? ofSequence(List.of(term)) : List.of();
  }

  private static List<String> ofSequence(List<RegexNode> terms) {
    List<String> best = List.of();
    StringBuilder row = new StringBuilder();
    for (RegexNode term : terms) {
      if (term instanceof RegexNode.Literal literal && foldsByUnits(literal)) {
        row.appendCodePoint(literal.character());
      } else {
        best = better(best, List.of(row.toString()));
        best = term instanceof RegexNode.Literal ? best : better(best, of(term));
        row.setLength(0);
      }
    }
    return better(best, List.of(row.toString()));
  }

  /** The prefilter folds UTF-16 units, which says nothing about the case of a surrogate pair. */
  private static boolean foldsByUnits(RegexNode.Literal literal) {
    return literal.character() <= Character.MAX_VALUE || literal.folding() == CaseFolding.NONE;
  }

  private static List<String> better(List<String> first, List<String> second) {
    return shortest(second) > shortest(first) ? second : first;
  }

  private static int shortest(List<String> literals) {
    int shortest = literals.isEmpty() ? 0 : Integer.MAX_VALUE;
    for (String literal : literals) {
      shortest = Math.min(shortest, literal.length());
    }
    return shortest;
  }
}
