package dev.reword.grammar.matchsyntax;

import dev.reword.core.document.Run;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Span;
import dev.reword.grammar.analysis.AnalysedSentence;
import dev.reword.grammar.tags.TaggedTerm;
import dev.reword.grammar.terms.Term;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;

/** The terms of a sentence. It is tagged when a tag is first asked for. For one thread. */
final class TermSentence {
  final List<Term> words;

  private final AnalysedSentence analysed;
  private final IdentityHashMap<CustomTag, BitSet> customTags = new IdentityHashMap<>(0);

  TermSentence(AnalysedSentence analysed) {
    this.analysed = analysed;
    this.words = analysed.words();
  }

  TaggedTerm tagged(int index) {
    return analysed.terms().get(index);
  }

  boolean has(CustomTag tag, int index) {
    BitSet terms = customTags.get(tag);
    if (terms == null) {
      terms = tag.termsIn(this);
      customTags.put(tag, terms);
    }
    return terms.get(index);
  }

  /** The index of the first term whose written word starts at or after {@code offset}. */
  int indexFrom(int offset) {
    return BinarySearch.firstAtLeast(words, word -> word.written().span().start(), offset);
  }

  /** The terms that lie wholly in a run, apart from a possessive ending. */
  Span termsIn(Run run) {
    int first = indexFrom(run.start());
    int end =
        BinarySearch.firstAtLeast(
            words, word -> word.written().span().end() - word.possessiveLength(), run.end() + 1);
    return new Span(first, Math.max(first, end));
  }
}
