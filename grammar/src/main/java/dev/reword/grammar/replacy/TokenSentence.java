package dev.reword.grammar.replacy;

import dev.reword.grammar.analysis.AnalysedSentence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A sentence of a {@link TokenParagraph}. For one thread. */
final class TokenSentence {
  final AnalysedSentence analysed;

  /** The paragraph's index of its first token, and of the one after its last. */
  final int start;

  int end;
  private @Nullable List<String> entities;

  private @Nullable Map<Predicate<String>, Boolean> answers;

  TokenSentence(AnalysedSentence analysed, int start) {
    this.analysed = analysed;
    this.start = start;
    this.end = start;
  }

  /** Tests its text once, however many matches it has. */
  boolean passes(Predicate<String> test, String paragraphText) {
    if (answers == null) {
      answers = new HashMap<>();
    }
    return answers.computeIfAbsent(test, key -> test.test(analysed.span().of(paragraphText)));
  }

  /** The entity type of each tagged token. */
  List<String> entities() {
    if (entities == null) {
      entities = Entities.of(analysed);
    }
    return entities;
  }
}
