package dev.reword.core.unit;

import dev.reword.core.document.Run;
import dev.reword.core.match.LineFeedText;
import dev.reword.core.rule.UnitPlace;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A text that rules read as a whole, with code masked and each line break a line feed.
 *
 * @param parts where the text comes from, in order; more than one only for a document's body
 */
record SearchUnit(UnitPlace place, String text, List<Part> parts) {
  /**
   * A stretch of a block.
   *
   * @param start where it stands in the unit's text
   * @param map from offsets in the part to offsets in the block
   * @param isProse whether the block is one of the document's own, which may be edited
   */
  record Part(int start, int length, Run stretch, OffsetMap map, boolean isProse) {
    /** Where a span of the unit lies in the block, as far as it lies in this part. */
    Span inBlock(Span span) {
      int from = Math.min(span.start() - start, length);
      int to = Math.min(span.end() - start, length);
      return new Span(map.sourceStart(from), Math.max(map.sourceStart(from), map.sourceEnd(to)));
    }
  }

  /** A stretch of a block, of which {@code shown} is the masked text. */
  static SearchUnit of(UnitPlace place, Run stretch, String shown, boolean isProse) {
    LineFeedText text = LineFeedText.of(shown, new Span(stretch.start(), stretch.end()));
    return new SearchUnit(
        place,
        text.text(),
        List.of(new Part(0, text.text().length(), stretch, text.map(), isProse)));
  }

  /** Several units with a blank line after each. */
  static SearchUnit joining(UnitPlace place, List<SearchUnit> units) {
    StringBuilder text = new StringBuilder();
    List<Part> parts = new ArrayList<>();
    for (SearchUnit unit : units) {
      Part part = unit.parts.get(0);
      parts.add(new Part(text.length(), part.length, part.stretch, part.map, part.isProse));
      text.append(unit.text).append("\n\n");
    }
    return new SearchUnit(place, text.toString(), parts);
  }

  Part partAt(int offset) {
    return parts.get(BinarySearch.firstAtLeast(parts, Part::start, offset + 1) - 1);
  }
}
