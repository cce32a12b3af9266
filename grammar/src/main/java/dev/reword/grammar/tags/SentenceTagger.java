package dev.reword.grammar.tags;

import dev.reword.core.english.Lemmatizer;
import dev.reword.core.english.TaggedToken;
import dev.reword.core.english.WordClass;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import dev.reword.grammar.terms.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gives the terms of a sentence their tags. Later stages override or refine earlier ones. */
public final class SentenceTagger {
  private SentenceTagger() {}

  /** The tokens are those of the same sentence. */
  public static List<TaggedTerm> tag(List<Term> words, List<TaggedToken> tokens) {
    List<TaggedTerm> terms = new ArrayList<>(words.size());
    for (Term word : words) {
      TaggedTerm term =
          new TaggedTerm(word, word.penn().isEmpty() ? pennOf(word, tokens) : word.penn());
      if (!terms.isEmpty()) {
        term.follow(terms.get(terms.size() - 1));
      }
      terms.add(term);
    }
    terms.forEach(ClassTags::give);
    terms.forEach(VerbTags::give);
    terms.forEach(NumberTags::give);
    terms.forEach(ListTags::give);
    NameTags.give(terms);
    terms.forEach(DateTags::give);
    terms.forEach(SpellingTags::give);
    return terms;
  }

  /**
   * The stem of a contraction has the tag of its first token; any other word, that of its last real
   * one.
   */
  private static String pennOf(Term word, List<TaggedToken> tokens) {
    Span span = word.written().span();
    int first = BinarySearch.firstAtLeast(tokens, TaggedToken::end, span.start() + 1);
    int end = word.parts() > 1 ? span.start() + 1 : span.end() - word.possessiveLength();
    String penn = first < tokens.size() ? tokens.get(first).tag() : "NN";
    for (int i = first + 1; i < tokens.size() && tokens.get(i).start() < end; i++) {
      TaggedToken token = tokens.get(i);
      boolean fusedEnding =
          token.start() == tokens.get(i - 1).end()
              && Characters.isLetter(
                  Text.before(tokens.get(i - 1).word(), tokens.get(i - 1).word().length()));
      penn =
          Text.any(token.word(), Characters::isLetterOrDigit) && !fusedEnding ? token.tag() : penn;
    }
    return isMissedSuperlative(word.bare(), penn) ? "JJS" : penn;
  }

  /** The tagger takes a superlative that it has not met, such as "gentlest", for a plain word. */
  private static boolean isMissedSuperlative(String word, String penn) {
    if (!word.endsWith("est") || !(penn.equals("NN") || penn.equals("JJ"))) {
      return false;
    }
    Lemmatizer lemmatizer = EnglishTables.lemmatizer();
    return Stream.of(WordClass.values()).noneMatch(wordClass -> lemmatizer.knows(word, wordClass))
        && lemmatizer.knows(lemmatizer.lemma(word, "JJS"), WordClass.ADJECTIVE);
  }
}
