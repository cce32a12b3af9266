package dev.reword.generator.draw;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.lexicon.PartOfSpeech;
import dev.reword.generator.lexicon.PhraseKind;
import dev.reword.generator.lexicon.TextUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Holds a sentence against the constraints and invariants of its lexicon. */
final class ConstraintCheck {
  private ConstraintCheck() {}

  static void run(
      DrawnSentence sentence,
      ParsedLexicon lexicon,
      TextHistory history,
      SentenceDrawer.Position position) {
    for (Constraint constraint : lexicon.constraints()) {
      if (!holds(constraint, sentence.root, history)) {
        sentence.breaches.add(constraint);
      }
    }
    for (ParsedLexicon.Invariant invariant : lexicon.invariants()) {
      if (isDecidedBy(position, invariant)
          && !units(sentence.root, invariant.scope()).stream()
              .allMatch(unit -> holds(invariant, unit))) {
        sentence.brokenInvariants.add(invariant);
      }
    }
  }

  private static boolean holds(Constraint constraint, PhraseNode root, TextHistory history) {
    if (constraint.spansSentences()) {
      OccurrenceCounter counter = history.counter(constraint);
      OccurrenceCounter.Mark before = counter.mark();
      boolean fits = counter.add(OccurrenceCounter.occurrences(constraint, root));
      counter.reset(before);
      return fits;
    }
    List<Constituent> units =
        constraint.bound()
            ? parts(
                root, part -> part instanceof PhraseNode phrase && phrase.lists(constraint), true)
            : units(root, constraint.scope());
    return units.stream().allMatch(unit -> OccurrenceCounter.holdsIn(constraint, unit));
  }

  /** A paragraph or text takes its capital from its first sentence, and its stop from its last. */
  private static boolean isDecidedBy(
      SentenceDrawer.Position position, ParsedLexicon.Invariant invariant) {
    return switch (invariant.type()) {
      case CAPITALIZATION -> invariant.scope().compareTo(position.opens()) <= 0;
      case PUNCTUATION -> invariant.scope().compareTo(position.closes()) <= 0;
      case CUSTOM -> !invariant.scope().spansSentences();
      default -> true;
    };
  }

  private static boolean holds(ParsedLexicon.Invariant invariant, Constituent unit) {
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

  private static List<Constituent> units(PhraseNode root, TextUnit scope) {
    return switch (scope) {
      case TOKEN ->
          parts(
              root,
              part -> part instanceof WordNode piece && piece.term.pos != PartOfSpeech.PUNCT,
              true);
      case PHRASE ->
          parts(root, part -> part instanceof PhraseNode phrase && phrase.kind.isPhrase(), false);
      case CLAUSE -> {
        List<Constituent> clauses =
            parts(
                root,
                part -> part instanceof PhraseNode phrase && phrase.kind == PhraseKind.CLAUSE,
                false);
        yield clauses.isEmpty() ? List.of(root) : clauses;
      }
      default -> List.of(root);
    };
  }

  private static List<Constituent> parts(
      PhraseNode root, Predicate<Constituent> test, boolean nested) {
    List<Constituent> found = new ArrayList<>();
    root.collect(test, nested, found);
    return found;
  }
}
