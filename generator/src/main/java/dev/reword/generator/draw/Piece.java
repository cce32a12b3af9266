package dev.reword.generator.draw;

import dev.reword.generator.lexicon.Lexicon;
import dev.reword.generator.lexicon.Target;
import dev.reword.generator.lexicon.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One token of a sentence. */
final class Piece implements Part {
  final Term term;

  /** The live relations that pointed to it when it was drawn. */
  final List<Lexicon.Relation> pointing;

  /** Its form, unless it agrees with a subject. */
  String form;

  @Nullable Agreement subject;
  boolean past;

  /** Whether its fixed form is not the one that its subject would take. */
  boolean disagrees;

  String printed;

  Piece(Term term, List<Lexicon.Relation> pointing) {
    this.term = term;
    this.pointing = pointing;
    this.form = term.value;
    this.printed = term.value;
  }

  Piece agreeing(Agreement newSubject, boolean inPast) {
    subject = newSubject;
    past = inPast;
    return this;
  }

  String inflected() {
    return subject == null ? form : subject.finite(term, past);
  }

  @Override
  public void addPieces(List<Piece> pieces) {
    pieces.add(this);
  }

  @Override
  public boolean isOccurrenceOf(Target target) {
    return target.matches(term, pointing)
        || (target.sort() == Target.Sort.VALUE && printed.equalsIgnoreCase(target.name()));
  }

  @Override
  public String key() {
    return term.key;
  }
}
