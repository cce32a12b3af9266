package dev.reword.generator.draw;

import dev.reword.generator.lexicon.Constraint;
import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.lexicon.PartOfSpeech;
import dev.reword.generator.settings.SentenceType;
import dev.reword.spi.GeneratedSentence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sentence that has been drawn and printed, with what it breaches. */
public final class DrawnSentence {
  /** As printed, before any transform. */
  public final String text;

  public final List<Constraint> breaches = new ArrayList<>(0);
  public final List<ParsedLexicon.Invariant> brokenInvariants = new ArrayList<>(0);
  final PhraseNode root;
  final List<WordNode> pieces;
  final int[] firings;
  final int words;

  /** {@code c.minWords} or {@code c.maxWords}, if its length is out of bounds. */
  @Nullable String missedLimit;

  int retries;
  private final SentenceAttempt attempt;

  DrawnSentence(SentenceAttempt attempt, PhraseNode root) {
    this.attempt = attempt;
    this.root = root;
    this.firings = attempt.firings;
    this.words = attempt.words;
    pieces = root.pieces();
    if (!SentencePrinter.endsInStop(pieces)) {
      WordNode stop =
          attempt.write(
              attempt.type == SentenceType.QUESTION
                  ? BuiltInRules.QUESTION_MARK
                  : BuiltInRules.PERIOD);
      root.add(stop);
      pieces.add(stop);
    }
    SentencePrinter.spell(pieces);
    SentencePrinter.capitalise(pieces);
    text = SentencePrinter.join(pieces);
  }

  /** The ids of the hard constraints that it breaches. */
  public List<String> hardBreaches() {
    if (breaches.isEmpty() && missedLimit == null) {
      return List.of();
    }
    return Stream.concat(
            breaches.stream().filter(Constraint::hard).map(Constraint::id),
            Stream.ofNullable(missedLimit))
        .toList();
  }

  public boolean isSound() {
    return brokenInvariants.isEmpty() && hardBreaches().isEmpty();
  }

  public GeneratedSentence trace(String finalText, long paragraph) {
    ParsedLexicon lexicon = attempt.plan.lexicon;
    List<GeneratedSentence.Check> constraints = new ArrayList<>();
    lexicon
        .constraints()
        .forEach(
            constraint ->
                constraints.add(
                    new GeneratedSentence.Check(constraint.id(), !breaches.contains(constraint))));
    if (missedLimit != null) {
      constraints.add(new GeneratedSentence.Check(missedLimit, false));
    }
    return new GeneratedSentence(
        finalText,
        attempt.type.id,
        root.pattern == null ? null : root.pattern.id(),
        paragraph,
        pieces.stream()
            .map(
                piece ->
                    new GeneratedSentence.Word(
                        piece.printed,
                        piece.term.value,
                        piece.term.pos == PartOfSpeech.OTHER ? null : piece.term.pos.id,
                        piece.term.set))
            .toList(),
        retries,
        List.copyOf(constraints),
        lexicon.invariants().stream()
            .map(
                invariant ->
                    new GeneratedSentence.Check(
                        invariant.id(), !brokenInvariants.contains(invariant)))
            .toList(),
        attempt.fired.stream().boxed().toList(),
        attempt.log.stream()
            .flatMap(part -> part instanceof WordNode piece ? piece.pointing.stream() : Stream.of())
            .map(ParsedLexicon.Relation::type)
            .distinct()
            .toList());
  }
}
