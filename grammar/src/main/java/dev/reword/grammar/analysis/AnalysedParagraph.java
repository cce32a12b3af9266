package dev.reword.grammar.analysis;

import dev.reword.core.document.Run;
import dev.reword.core.english.Sentences;
import dev.reword.core.pattern.ParagraphCache;
import dev.reword.core.text.Span;
import java.util.List;

/** The sentences of a paragraph. For one thread. */
public final class AnalysedParagraph {
  private final List<AnalysedSentence> sentences;

  private AnalysedParagraph(List<AnalysedSentence> sentences) {
    this.sentences = sentences;
  }

  /** The one analysis of a run's paragraph. */
  public static AnalysedParagraph of(Run run, ParagraphCache memo) {
    return memo.get(AnalysedParagraph.class, () -> of(run.text(), run.paragraph()));
  }

  public static AnalysedParagraph of(String text, Span paragraph) {
    return new AnalysedParagraph(
        Sentences.in(text, paragraph).stream()
            .map(span -> new AnalysedSentence(text, span))
            .toList());
  }

  public List<AnalysedSentence> sentences() {
    return sentences;
  }
}
