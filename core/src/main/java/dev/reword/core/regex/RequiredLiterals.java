package dev.reword.core.regex;

import java.util.ArrayList;
import java.util.List;

/** Finds strings of which every match of a pattern holds at least one, in some letter case. */
final class RequiredLiterals {
  private RequiredLiterals() {}

  /** The most telling such strings; empty if none are known. */
  static List<String> of(Term term) {
    if (term instanceof Term.Sequence sequence) {
      return ofSequence(sequence.terms());
    }
    if (term instanceof Term.Alternation alternation) {
      List<String> all = new ArrayList<>();
      for (Term choice : alternation.choices()) {
        List<String> literals = of(choice);
        if (literals.isEmpty()) {
          return literals;
        }
        all.addAll(literals);
      }
      return all;
    }
    if (term instanceof Term.Group group) {
      return of(group.body());
    }
    if (term instanceof Term.Repeat repeat) {
      return repeat.min() > 0 ? of(repeat.body()) : List.of();
    }
    return term instanceof Term.Literal ? ofSequence(List.of(term)) : List.of();
  }

  private static List<String> ofSequence(List<Term> terms) {
    List<String> best = List.of();
    StringBuilder row = new StringBuilder();
    for (Term term : terms) {
      if (term instanceof Term.Literal literal && foldsByUnits(literal)) {
        row.appendCodePoint(literal.character());
      } else {
        best = better(best, List.of(row.toString()));
        best = term instanceof Term.Literal ? best : better(best, of(term));
        row.setLength(0);
      }
    }
    return better(best, List.of(row.toString()));
  }

  /** The screen folds UTF-16 units, which says nothing about the case of a surrogate pair. */
  private static boolean foldsByUnits(Term.Literal literal) {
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
