package dev.reword.core.english;

import dev.reword.core.text.Span;
import java.util.List;

/** Gives words their parts of speech. Implementations are safe to share between threads. */
public interface Tagger {
  /**
   * What is worked out for a paragraph's sentences is kept for so many, which bounds its memory.
   */
  int REMEMBERED_SENTENCES = 64;

  /** A paragraph whose sentences are tagged when they are first asked for. For one thread. */
  interface Paragraph {
    /** The tokens of the sentence that holds {@code offset}. */
    List<TaggedToken> sentenceAt(int offset);
  }

  Paragraph read(String text, Span paragraph);

  /** One arc for each token of a sentence. */
  List<DependencyArc> parse(List<TaggedToken> sentence);
}
