package dev.reword.grammar.matchsyntax;

import dev.reword.core.document.Run;
import dev.reword.core.text.Sorted;
import dev.reword.core.text.Span;
import dev.reword.grammar.EnglishTagger;
import dev.reword.grammar.tags.SentenceTagger;
import dev.reword.grammar.tags.Tagged;
import dev.reword.grammar.terms.Word;
import dev.reword.grammar.terms.WordCutter;
import dev.reword.grammar.terms.WordSplitter;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms of a sentence. It is tagged when a tag is first asked for. For one thread. */
final class Sentence {
  final List<Word> words;

  private final String text;
  private final Span span;
  private final IdentityHashMap<CustomTag, BitSet> customTags = new IdentityHashMap<>(0);
  private @Nullable List<Tagged> tagged;

  Sentence(String text, Span span) {
    this.text = text;
    this.span = span;
    this.words = WordSplitter.split(WordCutter.cut(text, span));
  }

  Tagged tagged(int index) {
    if (tagged == null) {
      tagged = SentenceTagger.tag(words, EnglishTagger.tagAsWritten(text, span));
    }
    return tagged.get(index);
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
    return Sorted.firstAtLeast(words, word -> word.written().span().start(), offset);
  }

  /** The terms that lie wholly in a run, apart from a possessive ending. */
  Span termsIn(Run run) {
    int first = indexFrom(run.start());
    int end =
        Sorted.firstAtLeast(
            words, word -> word.written().span().end() - word.possessiveLength(), run.end() + 1);
    return new Span(first, Math.max(first, end));
  }
}
