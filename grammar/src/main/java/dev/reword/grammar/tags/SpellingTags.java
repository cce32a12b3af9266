package dev.reword.grammar.tags;

import dev.reword.core.english.Abbreviations;
import dev.reword.core.english.Lemmatizer;
import dev.reword.core.english.WordClass;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import dev.reword.grammar.terms.Term;
import dev.reword.grammar.terms.WordCutter;
import dev.reword.grammar.terms.WrittenWord;
import dev.reword.grammar.tokens.Emoji;
import java.util.List;
import java.util.Set;

/** The tags that a word's spelling and punctuation give, numbers apart. */
final class SpellingTags {
  private static final int LONGEST_ACRONYM = 6;

  /** Ordinary words that the lists of nouns, verbs and adjectives do not hold. */
  private static final Set<String> FUNCTION_WORDS =
      Text.wordSet(
          "the and but or nor not never of to for from with that this these those you your we our they them he she her his him my if than when what which how is was were");

  private SpellingTags() {}

  static void give(TaggedTerm term) {
    Term word = term.word;
    String text = word.written().text();
    if (!Text.all(text, Characters::isSmall)) {
      giveBySigns(term, text.substring(0, text.length() - word.possessiveLength()));
    }
    term.addIf(word.possessiveLength() > 0, Tag.POSSESSIVE);
    term.addIf(word.split() == Term.Split.CONTRACTION, Tag.CONTRACTION);
    term.addIf(word.post().startsWith(".") && Abbreviations.isListed(text), Tag.ABBREVIATION);
    term.addIf(
        word.written().hasHyphen() || term.previous().word.written().hasHyphen(), Tag.HYPHENATED);
    term.addIf(
        WordCutter.PREFIXES.contains(word.normal())
            && !List.of("out", "extra").contains(word.normal()),
        Tag.PREFIX);
  }

  private static void giveBySigns(TaggedTerm term, String text) {
    if (WrittenWord.isEmail(text)) {
      term.replaceWith(Tag.EMAIL);
    } else if (WrittenWord.isUrl(text)) {
      term.replaceWith(Tag.URL);
    } else if (text.startsWith("#") && Text.any(text, Characters::isLetter)) {
      term.replaceWith(Tag.HASH_TAG);
    } else if (text.startsWith("@") && text.length() > 2) {
      term.replaceWith(Tag.AT_MENTION);
    } else if (Emoji.startsWith(Text.at(text, 0)) || Emoji.EMOTICONS.contains(text)) {
      term.replaceWith(Emoji.EMOTICONS.contains(text) ? Tag.EMOTICON : Tag.EMOJI);
    } else if (isAcronym(term, text)) {
      term.makeNoun(Tag.ACRONYM);
    }
    term.addIf(!term.word.slashedParts().isEmpty(), Tag.SLASHED_TERM);
  }

  private static boolean isAcronym(TaggedTerm term, String text) {
    if (WrittenWord.isDottedAcronym(text)) {
      return !term.has(Tag.TIME);
    }
    if (text.length() < 2
        || text.length() > LONGEST_ACRONYM
        || !Text.all(text, Characters::isCapital)
        || term.has(Tag.VALUE)
        || term.has(Tag.TIME)) {
      return false;
    }
    return term.has(Tag.ORGANIZATION)
        || (term.has(Tag.COUNTRY) && text.length() <= 3)
        || !isOrdinaryWord(term);
  }

  /**
   * The dictionary also lists acronyms, so a short word that it has only as a noun is not trusted.
   */
  private static boolean isOrdinaryWord(TaggedTerm term) {
    String lemma = term.lemma();
    Lemmatizer dictionary = EnglishTables.lemmatizer();
    boolean looksPronounceable =
        lemma.length() > 3 && Text.any(lemma.substring(1, 3), c -> "aeiouy".indexOf(c) >= 0);
    boolean standsOut =
        term.is("NNP")
            && !term.has(Tag.PERSON)
            && !term.has(Tag.PLACE)
            && !term.has(Tag.DATE)
            && Text.any(term.previous().word.written().text(), Characters::isSmall);
    return FUNCTION_WORDS.contains(term.bare())
        || !(term.has(Tag.NOUN) && !term.has(Tag.PRONOUN))
        || dictionary.knows(lemma, WordClass.VERB)
        || dictionary.knows(lemma, WordClass.ADJECTIVE)
        || (looksPronounceable && !standsOut && dictionary.knows(lemma, WordClass.NOUN));
  }
}
