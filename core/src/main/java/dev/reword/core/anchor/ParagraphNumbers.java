package dev.reword.core.anchor;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.text.OffsetMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Numbers the paragraphs of a source that a program has written, as reports do. */
final class ParagraphNumbers {
  /** By where each piece of text starts. The pieces of a paragraph may stand around a note. */
  private final NavigableMap<Integer, Integer> numbers = new TreeMap<>();

  ParagraphNumbers(Document document) {
    int number = 0;
    for (Block block : document.blocks()) {
      if (block.isShownInReports()) {
        number++;
        for (int at = 0; at < block.text().length(); at = block.map().pieceAt(at).end()) {
          OffsetMap.Piece piece = block.map().pieceAt(at);
          if (piece.sourceStart() < piece.sourceEnd()) {
            numbers.put(piece.sourceStart(), number);
          }
        }
      }
    }
  }

  /** The paragraph of the first text behind a place in the source, or else of the last text. */
  int numberAt(int offset) {
    Map.Entry<Integer, Integer> next = numbers.ceilingEntry(offset);
    Map.Entry<Integer, Integer> nearest = next != null ? next : numbers.lastEntry();
    return nearest != null ? nearest.getValue() : 1;
  }
}
