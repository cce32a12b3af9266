package dev.reword.generator.draw;

import dev.reword.generator.lexicon.LexiconTerm;
import dev.reword.generator.lexicon.PatternSlot;

/** What the grammar asks of the word in a slot. */
enum WordRequirement {
  ANY,
  NOUN,
  SINGULAR_NOUN,
  PLURAL_NOUN,
  SUBJECT,
  SINGULAR_SUBJECT,
  PLURAL_SUBJECT,
  WITH_OBJECT,
  WITHOUT_OBJECT,
  BEFORE_SINGULAR,
  BEFORE_PLURAL,
  BEFORE_UNCOUNTABLE;

  static WordRequirement ofNoun(PatternSlot.Inflection form, boolean subject) {
    return switch (form) {
      case SG -> subject ? SINGULAR_SUBJECT : SINGULAR_NOUN;
      case PL -> subject ? PLURAL_SUBJECT : PLURAL_NOUN;
      default -> subject ? SUBJECT : NOUN;
    };
  }

  static WordRequirement ofDeterminer(LexiconTerm noun, boolean plural) {
    if (plural) {
      return BEFORE_PLURAL;
    }
    return noun.countable ? BEFORE_SINGULAR : BEFORE_UNCOUNTABLE;
  }

  boolean admits(LexiconTerm term) {
    boolean third = term.features.person() == 3;
    return switch (this) {
      case ANY, SUBJECT -> true;
      case NOUN -> third;
      case SINGULAR_NOUN -> third && term.singular;
      case PLURAL_NOUN -> third && term.plural;
      case SINGULAR_SUBJECT -> term.singular;
      case PLURAL_SUBJECT -> term.plural;
      case WITH_OBJECT -> !Boolean.FALSE.equals(term.features.transitive());
      case WITHOUT_OBJECT -> !Boolean.TRUE.equals(term.features.transitive());
      case BEFORE_SINGULAR -> term.singular && term.countable;
      case BEFORE_PLURAL -> term.plural && term.countable;
      case BEFORE_UNCOUNTABLE -> term.singular && term.uncountable;
    };
  }
}
