package dev.reword.core.document;

import dev.reword.core.text.Lines;
import dev.reword.core.text.Occurrences;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * How runs are cut from a block.
 *
 * @param excluded the zones that belong to no run
 */
public record Scope(Set<Zone> excluded) {
  /** Prose as a reader sees it: across inline markup, without code, literal text or addresses. */
  public static final Scope PROSE = new Scope(Set.of(Zone.OPAQUE, Zone.LITERAL));

  /** Gives each run of a block to {@code action}, from left to right. */
  public void forEachRun(Block block, Consumer<Run> action) {
    if (block.isPlain()) {
      forEachParagraph(block.text(), paragraph -> cut(block, paragraph, paragraph, action));
      return;
    }
    if (Text.isBlank(block.text())) {
      return;
    }
    Span whole = new Span(0, block.text().length());
    int start = 0;
    for (Region region : block.regions()) {
      if (excluded.contains(region.zone())) {
        cut(block, new Span(start, region.start()), whole, action);
        start = Math.max(start, region.end());
      }
    }
    cut(block, new Span(start, whole.end()), whole, action);
  }

  private static void cut(Block block, Span stretch, Span paragraph, Consumer<Run> action) {
    if (stretch.length() <= 0) {
      return;
    }
    int start = stretch.start();
    List<Integer> seams = block.map().seams(stretch.start(), stretch.end());
    for (Span address : Addresses.in(block.text(), stretch, seams)) {
      if (start < address.start()) {
        action.accept(new Run(block, start, address.start(), paragraph));
      }
      start = address.end();
    }
    if (start < stretch.end()) {
      action.accept(new Run(block, start, stretch.end(), paragraph));
    }
  }

  /** Cuts at blank lines. A paragraph does not hold the line break that ends its last line. */
  private static void forEachParagraph(String text, Consumer<Span> action) {
    Occurrences lineFeeds = new Occurrences(text, "\n");
    Occurrences returns = new Occurrences(text, "\r");
    int start = -1;
    int end = -1;
    for (int line = 0; line < text.length(); ) {
      int lineEnd = Math.min(lineFeeds.from(line), returns.from(line));
      if (Text.skip(text, line, lineEnd, c -> c == ' ' || c == '\t') < lineEnd) {
        start = start < 0 ? line : start;
        end = lineEnd;
      } else if (start >= 0) {
        action.accept(new Span(start, end));
        start = -1;
      }
      line = Lines.afterBreak(text, lineEnd);
    }
    if (start >= 0) {
      action.accept(new Span(start, end));
    }
  }
}
