package dev.reword.grammar.tags;

import dev.reword.core.english.Inflector;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.WordLists;
import java.util.Set;

/** The tags that follow from a term's Penn tag, apart from the forms of verbs. */
final class ClassTags {
  private static final Set<String> CONJUNCTIONS =
      Text.wordSet("because although though if unless while whereas whether that");
  private static final Set<String> INTERJECTIONS =
      Text.wordSet(
          "oh wow oops ouch hey alas ah aha hooray hurrah yikes ugh hmm whoa phew hello goodbye");

  private ClassTags() {}

  static void give(TaggedTerm term) {
    String word = term.bare();
    if (word.equals("not") || word.equals("never")) {
      term.add(Tag.NEGATIVE);
    } else if (INTERJECTIONS.contains(word)) {
      term.add(Tag.EXPRESSION);
    } else {
      term.add(byPenn(term));
    }
    term.addIf(word.equals("no") && term.is("DT"), Tag.NEGATIVE);
    term.addIf(word.equals("if") || word.equals("unless"), Tag.CONDITION);
    term.addIf(term.is("NNP", "NNPS"), Tag.PROPER_NOUN);
    term.addIf(term.is("PRP$"), Tag.POSSESSIVE);
    term.addIf(term.is("PRP") && (word.endsWith("self") || word.endsWith("selves")), Tag.REFLEXIVE);
    term.addIf(term.is("JJ") && Inflector.isShortEnoughToCompare(word), Tag.COMPARABLE);
  }

  private static Tag byPenn(TaggedTerm term) {
    return switch (term.penn) {
      case "NN" -> WordLists.MASS_NOUNS.has(term.bare()) ? Tag.UNCOUNTABLE : Tag.SINGULAR;
      case "NNP" -> Tag.SINGULAR;
      case "NNS", "NNPS" -> Tag.PLURAL;
      case "PRP", "PRP$" -> Tag.PRONOUN;
      case "VB", "VBD", "VBG", "VBN", "VBP", "VBZ" -> Tag.VERB;
      case "MD" -> Tag.MODAL;
      case "RP" -> Tag.PARTICLE;
      case "CD" -> Tag.VALUE;
      case "JJ", "AFX" -> Tag.ADJECTIVE;
      case "JJR" -> Tag.COMPARATIVE;
      case "JJS" -> Tag.SUPERLATIVE;
      case "RB", "RBR", "RBS" -> Tag.ADVERB;
      case "DT", "PDT" -> Tag.DETERMINER;
      case "CC" -> Tag.CONJUNCTION;
      case "IN", "TO" -> joinsClauses(term) ? Tag.CONJUNCTION : Tag.PREPOSITION;
      case "WP", "WP$", "WRB", "WDT" -> Tag.QUESTION_WORD;
      case "EX" -> Tag.THERE;
      case "UH" -> Tag.EXPRESSION;
      default -> Tag.NOUN;
    };
  }

  private static boolean joinsClauses(TaggedTerm term) {
    return term.bare().equals("to")
        ? VerbTags.pastAdverbs(term.next()).is("VB")
        : CONJUNCTIONS.contains(term.bare());
  }
}
