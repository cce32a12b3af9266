package dev.reword.documents.outline;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.MarkupElement;
import dev.reword.core.document.Outline;
import dev.reword.core.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Collects the {@link Outline} of one source, or nothing if none is wanted. For one thread. */
public final class OutlineCollector {
  /** Keeps nothing, and so is safe to share. */
  public static final OutlineCollector UNWANTED = new OutlineCollector();

  /** How many open elements an end tag may close, which bounds the search for its start. */
  private static final int MOST_CLOSED = 100;

  private final List<MarkupElement> elements = new ArrayList<>();

  /** Indexes of elements. They keep their places, so that of two alike the outer comes first. */
  private final List<Integer> open = new ArrayList<>();

  private final List<Block> otherText = new ArrayList<>();

  private OutlineCollector() {}

  public static OutlineCollector of(Set<ExtraText> extra) {
    return extra.contains(ExtraText.OUTLINE) ? new OutlineCollector() : UNWANTED;
  }

  public boolean isWanted() {
    return this != UNWANTED;
  }

  public void add(String name, int start, int end) {
    add(name, "", start, end);
  }

  public void add(String name, String classes, int start, int end) {
    if (isWanted()) {
      elements.add(new MarkupElement(name, Text.singleSpaced(Text.trim(classes)), start, end));
    }
  }

  public void addAll(Outline outline) {
    if (isWanted()) {
      elements.addAll(outline.elements());
      otherText.addAll(outline.otherText());
    }
  }

  /** Starts an element whose end is not known yet. If it is never closed, it takes the rest. */
  public void open(String name, String classes, int start) {
    if (isWanted()) {
      open.add(elements.size());
      add(name, classes, start, start);
    }
  }

  /** Ends the innermost open element of a name, with those that are open in it. */
  public void close(String name, int end) {
    for (int i = open.size() - 1; i >= Math.max(0, open.size() - MOST_CLOSED); i--) {
      if (elements.get(open.get(i)).name().equals(name)) {
        while (open.size() > i) {
          closeLast(end);
        }
        return;
      }
    }
  }

  /** Ends the open elements that start at or after {@code start}. */
  public void closeFrom(int start, int end) {
    while (!open.isEmpty() && elements.get(open.get(open.size() - 1)).start() >= start) {
      closeLast(end);
    }
  }

  private void closeLast(int end) {
    int index = open.remove(open.size() - 1);
    elements.set(index, endingAt(elements.get(index), end));
  }

  /** Adds text that is only reported on, unless it turns out to be a block of the document. */
  public void addOtherText(@Nullable Block block) {
    if (isWanted() && block != null) {
      otherText.add(block);
    }
  }

  /** The same for text that no writer goes with. */
  public void addOtherText(BlockBuilder text) {
    if (text.hasProse()) {
      addOtherText(text.build((block, changes) -> null));
    }
  }

  /** The outline of a source that has these blocks. */
  public Outline build(String source, List<Block> blocks) {
    if (!isWanted()) {
      return Outline.NONE;
    }
    closeFrom(0, source.length());
    Map<Integer, Block> byEnd = new TreeMap<>();
    otherText.forEach(block -> byEnd.put(sourceEndOf(block), block));
    blocks.forEach(block -> byEnd.remove(sourceEndOf(block)));
    return new Outline(nested(), List.copyOf(byEnd.values()));
  }

  private static int sourceEndOf(Block block) {
    return block.map().sourceEnd(block.text().length());
  }

  /** Where faulty markup lets two elements cross, the later one ends with the earlier. */
  private List<MarkupElement> nested() {
    elements.removeIf(element -> element.end() <= element.start());
    elements.sort(
        Comparator.comparingInt(MarkupElement::start).thenComparingInt(element -> -element.end()));
    List<MarkupElement> nested = new ArrayList<>(elements.size());
    Deque<Integer> ends = new ArrayDeque<>();
    for (MarkupElement element : elements) {
      while (!ends.isEmpty() && ends.element() <= element.start()) {
        ends.pop();
      }
      int end = ends.isEmpty() ? element.end() : Math.min(element.end(), ends.element());
      nested.add(endingAt(element, end));
      ends.push(end);
    }
    return nested;
  }

  private static MarkupElement endingAt(MarkupElement element, int end) {
    return new MarkupElement(element.name(), element.classes(), element.start(), end);
  }
}
