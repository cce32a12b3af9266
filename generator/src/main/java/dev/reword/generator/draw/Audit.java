package dev.reword.generator.draw;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.Kind;
import dev.reword.generator.lexicon.Lexicon;
import dev.reword.generator.lexicon.Pos;
import dev.reword.generator.lexicon.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Holds a sentence against the constraints and invariants of its lexicon. */
final class Audit {
  private Audit() {}

  static void run(Sentence sentence, Lexicon lexicon, Memory memory, Drafter.Position position) {
    for (Constraint constraint : lexicon.constraints()) {
      if (!holds(constraint, sentence.root, memory)) {
        sentence.breaches.add(constraint);
      }
    }
    for (Lexicon.Invariant invariant : lexicon.invariants()) {
      if (isDecidedBy(position, invariant)
          && !units(sentence.root, invariant.scope()).stream()
              .allMatch(unit -> holds(invariant, unit))) {
        sentence.brokenInvariants.add(invariant);
      }
    }
  }

  private static boolean holds(Constraint constraint, Phrase root, Memory memory) {
    if (constraint.spansSentences()) {
      Tally tally = memory.tally(constraint);
      Tally.Mark before = tally.mark();
      boolean fits = tally.add(Tally.occurrences(constraint, root));
      tally.reset(before);
      return fits;
    }
    List<Part> units =
        constraint.bound()
            ? parts(root, part -> part instanceof Phrase phrase && phrase.lists(constraint), true)
            : units(root, constraint.scope());
    return units.stream().allMatch(unit -> Tally.holdsIn(constraint, unit));
  }

  /** A paragraph or text takes its capital from its first sentence, and its stop from its last. */
  private static boolean isDecidedBy(Drafter.Position position, Lexicon.Invariant invariant) {
    return switch (invariant.type()) {
      case CAPITALIZATION -> invariant.scope().compareTo(position.opens()) <= 0;
      case PUNCTUATION -> invariant.scope().compareTo(position.closes()) <= 0;
      case CUSTOM -> !invariant.scope().spansSentences();
      default -> true;
    };
  }

  private static boolean holds(Lexicon.Invariant invariant, Part unit) {
    String text = unit.text();
    return switch (invariant.type()) {
      case CAPITALIZATION ->
          Characters.isCapital(
              Text.at(
                  text, Text.skip(text, 0, text.length(), c -> !Characters.isLetterOrDigit(c))));
      case PUNCTUATION ->
          ".!?"
                  .indexOf(
                      Text.before(
                          text,
                          Text.skipBack(
                              text,
                              text.length(),
                              0,
                              c -> Characters.isQuoteOrBracket(c) || c == ' ')))
              >= 0;
      case WHITESPACE ->
          Text.gaps(text).stream()
              .allMatch(gap -> gap.length() == 1 && gap.start() > 0 && gap.end() < text.length());
      case AGREEMENT -> unit.pieces().stream().noneMatch(piece -> piece.disagrees);
      case CUSTOM -> invariant.check().test(List.of(text));
    };
  }

  private static List<Part> units(Phrase root, Unit scope) {
    return switch (scope) {
      case TOKEN ->
          parts(root, part -> part instanceof Piece piece && piece.term.pos != Pos.PUNCT, true);
      case PHRASE ->
          parts(root, part -> part instanceof Phrase phrase && phrase.kind.isPhrase(), false);
      case CLAUSE -> {
        List<Part> clauses =
            parts(root, part -> part instanceof Phrase phrase && phrase.kind == Kind.CLAUSE, false);
        yield clauses.isEmpty() ? List.of(root) : clauses;
      }
      default -> List.of(root);
    };
  }

  private static List<Part> parts(Phrase root, Predicate<Part> test, boolean nested) {
    List<Part> found = new ArrayList<>();
    root.collect(test, nested, found);
    return found;
  }
}
