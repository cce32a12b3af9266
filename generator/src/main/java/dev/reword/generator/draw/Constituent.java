package dev.reword.generator.draw;

import dev.reword.generator.lexicon.ConstraintTarget;
import java.util.ArrayList;
import java.util.List;

/** A token of a sentence, or a phrase of it. */
sealed interface Constituent permits WordNode, PhraseNode {
  /** Adds its tokens in the order in which they are printed. */
  void addPieces(List<WordNode> pieces);

  boolean isOccurrenceOf(ConstraintTarget target);

  /** What {@code noRepeat} compares. */
  String key();

  default List<WordNode> pieces() {
    List<WordNode> pieces = new ArrayList<>(24);
    addPieces(pieces);
    return pieces;
  }

  /** As it was last printed. */
  default String text() {
    return SentencePrinter.join(pieces());
  }
}
