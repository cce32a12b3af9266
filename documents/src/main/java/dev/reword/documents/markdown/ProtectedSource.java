package dev.reword.documents.markdown;

import dev.reword.core.document.Block;
import dev.reword.core.document.Region;
import dev.reword.core.document.Zone;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Makes the text opaque that a construct has protected without taking it out of the tree. */
final class ProtectedSource {
  /** In order, and apart from each other. */
  private final List<Span> spans = new ArrayList<>();

  ProtectedSource(List<Span> overlapping) {
    List<Span> sorted = new ArrayList<>(overlapping);
    sorted.sort(Comparator.comparingInt(Span::start));
    for (Span span : sorted) {
      Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
      if (last != null && last.end() >= span.start()) {
        spans.set(spans.size() - 1, new Span(last.start(), Math.max(last.end(), span.end())));
      } else if (span.length() > 0) {
        spans.add(span);
      }
    }
  }

  /** In Markdown, what HTML marks as literal is out of reach for every kind of rule too. */
  static Block protectLiterals(Block block) {
    List<Region> regions = new ArrayList<>(0);
    for (Region region : block.regions()) {
      if (region.zone() == Zone.LITERAL) {
        regions.add(new Region(region.start(), region.end(), Zone.OPAQUE));
      }
    }
    return block.withRegions(regions);
  }

  Block protect(Block block) {
    List<Region> regions = new ArrayList<>(0);
    OffsetMap map = block.map();
    int sourceEnd = spans.isEmpty() ? 0 : map.sourceEnd(block.text().length());
    int first = BinarySearch.firstAtLeast(spans, Span::end, map.sourceStart(0) + 1);
    for (int i = first; i < spans.size() && spans.get(i).start() < sourceEnd; i++) {
      int start = map.offsetOf(spans.get(i).start());
      int end = map.offsetOf(spans.get(i).end());
      if (start < end) {
        regions.add(new Region(start, end, Zone.OPAQUE));
      }
    }
    return block.withRegions(regions);
  }
}
