package dev.reword.grammar.matchsyntax;

import dev.reword.core.text.Span;
import dev.reword.grammar.tokens.Sentences;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sentences of a paragraph, each cut into terms when it is first asked for. For one thread. */
final class ReadParagraph {
  final List<Span> spans;

  private final String text;
  private final Map<Integer, Sentence> sentences = new HashMap<>();

  ReadParagraph(String text, Span span) {
    this.text = text;
    this.spans = Sentences.in(text, span);
  }

  Sentence sentence(int index) {
    return sentences.computeIfAbsent(index, i -> new Sentence(text, spans.get(i)));
  }
}
