package dev.reword.grammar.doubt;

import dev.reword.core.english.InflectedUse;
import dev.reword.core.english.Inflector;
import dev.reword.core.english.WordClass;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;

/** Asks the dictionary about the word that an inflecting rule writes. */
final class NewWord {
  private NewWord() {}

  /** Where a word that no dictionary has may stand is for the rule's author to know. */
  static boolean isKnown(InflectedUse use) {
    String phrase = use.newBase();
    WordClass wordClass = use.form().wordClass();
    return phrase.isEmpty()
        || EnglishTables.lemmatizer()
            .knows(Text.lower(Inflector.head(phrase, wordClass).of(phrase)), wordClass);
  }
}
