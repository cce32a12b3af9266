package dev.reword.grammar.matchsyntax;

import dev.reword.core.text.Span;
import dev.reword.grammar.analysis.AnalysedParagraph;
import dev.reword.grammar.analysis.AnalysedSentence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sentences of a paragraph, each cut into terms when it is first asked for. For one thread. */
final class TermParagraph {
  final List<Span> spans;
  private final List<AnalysedSentence> analysed;
  private final Map<Integer, TermSentence> sentences = new HashMap<>();

  TermParagraph(AnalysedParagraph paragraph) {
    this.analysed = paragraph.sentences();
    this.spans = analysed.stream().map(AnalysedSentence::span).toList();
  }

  TermSentence sentence(int index) {
    return sentences.computeIfAbsent(index, i -> new TermSentence(analysed.get(i)));
  }
}
