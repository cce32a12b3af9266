package dev.reword.grammar.replacy;

import dev.reword.grammar.analysis.AnalysedSentence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sentence of a {@link TokenParagraph}. For one thread. */
final class TokenSentence {
  final AnalysedSentence analysed;

  /** The paragraph's index of its first token, and of the one after its last. */
  final int start;

  int end;
  private @Nullable List<String> entities;

  TokenSentence(AnalysedSentence analysed, int start) {
    this.analysed = analysed;
    this.start = start;
    this.end = start;
  }

  /** The entity type of each tagged token. */
  List<String> entities() {
    if (entities == null) {
      entities = Entities.of(analysed);
    }
    return entities;
  }
}
