package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.english.InflectedUse;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.WordSets;
import dev.reword.core.rule.Doubt;
import dev.reword.core.text.Text;
import dev.reword.grammar.model.WordNet;
import dev.reword.grammar.terms.EnglishTables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The old word is part of a fixed phrase, and the new one is not: "for example", "took place". */
record IdiomDoubt(WordSets idioms) implements DoubtCheck {
  /** How many words on either side of the match a phrase may have. */
  private static final int REACH = 4;

  @Override
  public Doubt doubt() {
    return Doubt.CONSTRUCTION;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    InflectedUse use = match.inflectedUse();
    if (use == null || use.split()) {
      return false;
    }
    TaggedSpan span = match.tagged();
    for (int first = span.first(); first >= Math.max(0, span.first() - REACH); first--) {
      for (int end = span.end();
          end <= Math.min(span.sentence().size(), span.end() + REACH);
          end++) {
        if (end - first > span.end() - span.first()
            && isIdiom(span, first, end, use.oldBase(), match.matched())
            && !isIdiom(span, first, end, use.newBase(), match.replacement())) {
          return NewWord.isKnown(use);
        }
      }
    }
    return false;
  }

  /** Whether some tokens are an idiom, with the given words in the place of the match. */
  private boolean isIdiom(TaggedSpan span, int first, int end, String base, String written) {
    List<String> words = new ArrayList<>();
    IntStream.range(first, span.first()).forEach(index -> words.add(span.word(index)));
    int own = words.size();
    words.add(Text.lower(written));
    IntStream.range(span.end(), end).forEach(index -> words.add(span.word(index)));
    if (!span.tag(span.first()).startsWith("VB")
        && span.hasTag(first, "IN")
        && WordNet.isAdverb(String.join(" ", words))) {
      return true;
    }
    if (span.tag(first).startsWith("VB")) {
      words.set(
          0, own == 0 ? base : EnglishTables.lemmatizer().lemma(span.word(first), span.tag(first)));
      // A verb with no more than a preposition or particle is a matter of its complement.
      if (!span.hasTag(end - 1, "IN", "TO", "RP") && WordNet.isVerb(String.join(" ", words))) {
        return true;
      }
    }
    return idioms.has(String.join(" ", words))
        || (own > 1
            && isModifiers(span, first + 1)
            && idioms.has(
                words.get(0) + " * " + String.join(" ", words.subList(own, words.size()))))
        || IntStream.range(1, words.size() - 1)
            .anyMatch(free -> free != own && idioms.has(withWildcard(words, free)));
  }

  /** Whether only determiners and adjectives stand from an index up to the match. */
  private static boolean isModifiers(TaggedSpan span, int from) {
    return IntStream.range(from, span.first())
        .allMatch(
            index ->
                span.hasTag(
                    index, "DT", "PRP$", "JJ", "JJR", "JJS", "RB", "RBR", "RBS", "VBN", "CC"));
  }

  private static String withWildcard(List<String> words, int index) {
    List<String> pattern = new ArrayList<>(words);
    pattern.set(index, "*");
    return String.join(" ", pattern);
  }
}
