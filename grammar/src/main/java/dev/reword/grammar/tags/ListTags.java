package dev.reword.grammar.tags;

import dev.reword.core.english.WordClass;
import dev.reword.grammar.terms.EnglishTables;
import dev.reword.grammar.terms.WordLists;
import java.util.List;

/** The tags of common nouns that word lists give. */
final class ListTags {
  private ListTags() {}

  static void give(TaggedTerm term) {
    String word = term.bare();
    String singular = term.singular();
    TaggedTerm before = term.previous();
    boolean counted = before.has(Tag.VALUE) && term.joinsPrevious();
    giveCompoundUnit(term);
    boolean noun = term.has(Tag.NOUN) && !term.has(Tag.PRONOUN);
    term.addIf(noun && WordLists.OCCUPATIONS.has(singular), Tag.ACTOR);
    // "in" is a unit only where it is joined to its number.
    if (counted && (word.equals("%") || (WordLists.UNITS.has(singular) && !term.is("IN", "DT")))) {
      term.makeNoun(Tag.UNIT);
    }
    boolean sign =
        word.length() == 1 && Character.getType(word.charAt(0)) == Character.CURRENCY_SYMBOL;
    if (sign || ((noun || counted) && WordLists.CURRENCIES.has(singular))) {
      term.makeNoun(Tag.CURRENCY);
      before.addIf(counted, Tag.MONEY);
    }
    if (word.endsWith("ing") && isActivity(term)) {
      term.makeNoun(Tag.ACTIVITY);
    }
  }

  /** "square miles" and "miles per hour" are units even without a number. */
  private static void giveCompoundUnit(TaggedTerm term) {
    TaggedTerm next = term.joined();
    TaggedTerm last = next.joined();
    if (List.of("square", "cubic").contains(term.bare())
        && WordLists.UNITS.has(next.singular())
        && next.is("NN", "NNS")) {
      List.of(term, next).forEach(word -> word.makeNoun(Tag.UNIT));
    } else if (next.bare().equals("per")
        && WordLists.UNITS.has(term.singular())
        && (WordLists.UNITS.has(last.bare()) || DateTags.isDuration(last.bare()))) {
      List.of(term, next, last).forEach(word -> word.makeNoun(Tag.UNIT));
    }
  }

  private static boolean isActivity(TaggedTerm term) {
    if (term.is("VBG")) {
      return term.previous() == TaggedTerm.NOTHING && term.joined().is("VBZ", "VBD", "VBP", "MD");
    }
    String verb = EnglishTables.lemmatizer().lemma(term.bare(), "VBG");
    return term.is("NN")
        && verb.length() > 2
        && !verb.equals(term.bare())
        && EnglishTables.lemmatizer().knows(verb, WordClass.VERB);
  }
}
