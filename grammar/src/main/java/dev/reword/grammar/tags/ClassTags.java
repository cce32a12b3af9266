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

  private static final Set<String> PREFIXES = Text.wordSet("post pre anti pro non mid inter");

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
    term.addIf(term.is("PRP$") || isPossessiveOnItsOwn(term), Tag.POSSESSIVE);
    if (describesNoun(term)) {
      term.add(Tag.ADJECTIVE);
      term.previous().addIf(term.previous().word.written().hasHyphen(), Tag.ADJECTIVE);
    }
    term.addIf(term.is("PRP") && (word.endsWith("self") || word.endsWith("selves")), Tag.REFLEXIVE);
    term.addIf(term.is("JJ") && Inflector.isShortEnoughToCompare(word), Tag.COMPARABLE);
  }

  private static boolean isPossessiveOnItsOwn(TaggedTerm term) {
    return switch (term.bare()) {
      case "hers", "ours", "yours", "theirs" -> true;
      case "mine" ->
          term.is("PRP")
              || (term.is("NN")
                  && term.previous().is("CC", "IN", "VBZ", "VBD", "VBP")
                  && !term.joined().is("NN", "NNS"));
      default -> false;
    };
  }

  /** "my aching head", "ate steamed rice", "faith-based groups" and "a post-war city". */
  private static boolean describesNoun(TaggedTerm term) {
    if (!term.joined().is("NN", "NNS")
        || term.word.written().hasHyphen()
        || !term.joinsPrevious()) {
      return false;
    }
    TaggedTerm before = term.previous();
    if (before.word.written().hasHyphen()) {
      return term.is("VBN", "VBG") || PREFIXES.contains(before.bare());
    }
    boolean startsObject = before.is("IN") || (before.has(Tag.VERB) && !VerbTags.mayHelp(before));
    return (term.is("VBN", "VBG") && before.is("DT", "PRP$")) || (term.is("VBN") && startsObject);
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
