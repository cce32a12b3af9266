package dev.reword.generator.draw;

import dev.reword.generator.lexicon.Target;
import java.util.ArrayList;
import java.util.List;

/** A token of a sentence, or a phrase of it. */
sealed interface Part permits Piece, Phrase {
  /** Adds its tokens in the order in which they are printed. */
  void addPieces(List<Piece> pieces);

  boolean isOccurrenceOf(Target target);

  /** What {@code noRepeat} compares. */
  String key();

  default List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>(24);
    addPieces(pieces);
    return pieces;
  }

  /** As it was last printed. */
  default String text() {
    return Printer.join(pieces());
  }
}
