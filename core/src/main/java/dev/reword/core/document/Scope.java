package dev.reword.core.document;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.core.text.SubstringScanner;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * How runs are cut from a block.
 *
 * @param excluded the zones that belong to no run
 * @param excludedClass text whose own element has this class belongs to no run; empty for none
 */
public record Scope(Cut cut, Set<Zone> excluded, String excludedClass) {
  /** Where runs end, beside the excluded zones. */
  public enum Cut {
    /** At blank lines and addresses. A run crosses inline markup. */
    PROSE,
    /** The same, but addresses are text like any other. */
    PARAGRAPHS,
    /** At any markup. A plain text is one run. */
    TEXT_NODES,
    /** The same, but a run of only whitespace is left out. */
    FILLED_TEXT_NODES
  }

  /** Prose as a reader sees it: across inline markup, without code, literal text or addresses. */
  public static final Scope PROSE = new Scope(Cut.PROSE, Set.of(Zone.OPAQUE, Zone.LITERAL), "");

  /** Prose for searching, in which an address may be found. */
  public static final Scope PROSE_AND_ADDRESSES = new Scope(Cut.PARAGRAPHS, PROSE.excluded, "");

  /** The text nodes of a page's body, as a script in a browser walks them. */
  public static final Scope BODY_NODES =
      new Scope(Cut.FILLED_TEXT_NODES, Set.of(Zone.OPAQUE, Zone.TEXT_BOX, Zone.TITLE), "");

  /** Gives each run of a block to {@code action}, from left to right. */
  public void forEachRun(Block block, Consumer<Run> action) {
    forEachParagraph(block, paragraph -> forEachRun(block, paragraph, action));
  }

  /** The same for one of the block's paragraphs. */
  public void forEachRun(Block block, Span paragraph, Consumer<Run> action) {
    int start = paragraph.start();
    for (Region region : block.regions()) {
      if (excludes(region)) {
        divide(block, new Span(start, region.start()), paragraph, action);
        start = Math.max(start, region.end());
      }
    }
    divide(block, new Span(start, paragraph.end()), paragraph, action);
  }

  /** Gives each paragraph of a block to {@code action}. Only plain prose has more than one. */
  public void forEachParagraph(Block block, Consumer<Span> action) {
    if ((cut == Cut.PROSE || cut == Cut.PARAGRAPHS) && block.isPlain()) {
      cutAtBlankLines(block.text(), action);
    } else if (cut == Cut.TEXT_NODES || !Text.isBlank(block.text())) {
      action.accept(new Span(0, block.text().length()));
    }
  }

  private boolean excludes(Region region) {
    return excluded.contains(region.zone())
        || (!excludedClass.isEmpty()
            && region.zone() == Zone.CLASSED
            && region.value().contains(excludedClass)
            && Text.wordSet(region.value()).containsAll(Text.wordSet(excludedClass)));
  }

  private void divide(Block block, Span stretch, Span paragraph, Consumer<Run> action) {
    if (stretch.length() <= 0) {
      return;
    }
    int start = stretch.start();
    for (Span divider : dividers(block, stretch)) {
      offer(new Run(block, start, divider.start(), paragraph), action);
      start = divider.end();
    }
    offer(new Run(block, start, stretch.end(), paragraph), action);
  }

  private List<Span> dividers(Block block, Span stretch) {
    if (cut == Cut.PARAGRAPHS) {
      return List.of();
    }
    List<Integer> seams = block.map().seams(stretch.start(), stretch.end());
    if (cut == Cut.PROSE) {
      return AddressFinder.in(block.text(), stretch, seams);
    }
    List<Span> dividers = new ArrayList<>();
    seams.forEach(seam -> dividers.add(new Span(seam, seam)));
    return dividers;
  }

  private void offer(Run run, Consumer<Run> action) {
    int content =
        cut == Cut.FILLED_TEXT_NODES ? run.skip(run.start(), Characters::isSpace) : run.start();
    if (content < run.end()) {
      action.accept(run);
    }
  }

  /** Cuts at blank lines. A paragraph does not hold the line break that ends its last line. */
  private static void cutAtBlankLines(String text, Consumer<Span> action) {
    SubstringScanner lineFeeds = new SubstringScanner(text, "\n");
    SubstringScanner returns = new SubstringScanner(text, "\r");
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
