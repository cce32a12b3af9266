package dev.reword.generator.draw;

/**
 * What is asked of a clause or phrase.
 *
 * @param words the length to aim at
 * @param agreement what a noun phrase fills in, and what a verb phrase follows
 */
record PhraseRequirement(int words, PersonAndNumber agreement, Role role) {
  /** Its place in the clause. */
  enum Role {
    ANY,
    SUBJECT,
    /** A subject that a relative clause follows, so that it cannot be a pronoun. */
    ANTECEDENT,
    /** A verb phrase straight after its subject. */
    PREDICATE,
    /** The verb phrase of a question, in the base form. */
    ASKED,
    /** The same after "what", which stands for its object. */
    ASKED_WHAT
  }

  static PhraseRequirement of(int words) {
    return new PhraseRequirement(words, new PersonAndNumber(), Role.ANY);
  }

  boolean isSubject() {
    return role == Role.SUBJECT || role == Role.ANTECEDENT;
  }
}
