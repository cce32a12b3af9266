package dev.reword.grammar.replacy;

import dev.reword.core.english.Form;
import dev.reword.grammar.terms.EnglishTables;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The lemmas of tokens, and what can be said of them without the tagger. */
final class Lemmas {
  private static final List<String> INFLECTED_TAGS =
      List.of("NN", "NNS", "VBZ", "VBD", "VBN", "VBG", "JJR", "JJS");

  /** A lemma ends in at most this many letters that a regular form of it lacks. */
  private static final int LONGEST_LOST_ENDING = 2;

  private Lemmas() {}

  static String of(ParagraphToken token, String tag) {
    String norm = TokenSpelling.norm(token);
    boolean writtenOut = !norm.equals(token.lower());
    return EnglishTables.lemmatizer()
        .lemma(writtenOut ? norm : token.lower(), tag.equals("NNPS") ? "NNS" : tag);
  }

  /** Passes the tokens that have one of the lemmas under some tag. */
  static Predicate<ParagraphToken> possibleFor(Set<String> lemmas) {
    Set<String> forms = new HashSet<>(List.of("'s", "'d", "lied"));
    Set<String> stems = new HashSet<>();
    for (String lemma : lemmas) {
      forms.add(lemma);
      stems.add(
          lemma.substring(
              0, Math.min(lemma.length(), Math.max(1, lemma.length() - LONGEST_LOST_ENDING))));
      Stream.of(Form.values())
          .forEach(form -> forms.addAll(EnglishTables.inflector().spellings(lemma, form)));
    }
    return token -> {
      String norm = TokenSpelling.norm(token);
      return (forms.contains(norm) || startsWithAny(norm, stems))
          && INFLECTED_TAGS.stream().anyMatch(tag -> lemmas.contains(of(token, tag)));
    };
  }

  private static boolean startsWithAny(String word, Set<String> stems) {
    for (String stem : stems) {
      if (word.startsWith(stem)) {
        return true;
      }
    }
    return false;
  }
}
