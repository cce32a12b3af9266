package dev.reword.generator.draw;

import dev.reword.generator.lexicon.ConstraintTarget;
import dev.reword.generator.lexicon.LexiconTerm;
import dev.reword.generator.lexicon.ParsedLexicon;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One token of a sentence. */
final class WordNode implements Constituent {
  final LexiconTerm term;

  /** The live relations that pointed to it when it was drawn. */
  final List<ParsedLexicon.Relation> pointing;

  /** Its form, unless it agrees with a subject. */
  String form;

  @Nullable PersonAndNumber subject;
  boolean past;

  /** Whether its fixed form is not the one that its subject would take. */
  boolean disagrees;

  String printed;

  WordNode(LexiconTerm term, List<ParsedLexicon.Relation> pointing) {
    this.term = term;
    this.pointing = pointing;
    this.form = term.value;
    this.printed = term.value;
  }

  WordNode agreeing(PersonAndNumber newSubject, boolean inPast) {
    subject = newSubject;
    past = inPast;
    return this;
  }

  String inflected() {
    return subject == null ? form : subject.finite(term, past);
  }

  @Override
  public void addPieces(List<WordNode> pieces) {
    pieces.add(this);
  }

  @Override
  public boolean isOccurrenceOf(ConstraintTarget target) {
    return target.matches(term, pointing)
        || (target.sort() == ConstraintTarget.Sort.VALUE
            && printed.equalsIgnoreCase(target.name()));
  }

  @Override
  public String key() {
    return term.key;
  }
}
