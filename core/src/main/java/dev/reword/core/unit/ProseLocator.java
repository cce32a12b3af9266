package dev.reword.core.unit;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.Run;
import dev.reword.core.document.Scope;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the run of prose in which a hit could be edited. For one thread. */
final class ProseLocator {
  /** A span in the text of a run's block. */
  record Place(Run run, Span span) {}

  private final Document document;
  private final CodeMask mask;
  private final IdentityHashMap<Block, List<Run>> runs = new IdentityHashMap<>();
  private @Nullable List<Block> inOrder;

  ProseLocator(Document document, CodeMask mask) {
    this.document = document;
    this.mask = mask;
  }

  /** Null if the span touches anything but prose. */
  @Nullable Place inBlock(Block block, Span span) {
    List<Run> all = runs.computeIfAbsent(block, ProseLocator::runsOf);
    int index = BinarySearch.firstAtLeast(all, Run::end, span.end());
    boolean isInRun = index < all.size() && all.get(index).start() <= span.start();
    return isInRun && !mask.hidesAny(block, span) ? new Place(all.get(index), span) : null;
  }

  /** The same for a span of the source, which must read just as it is typed. */
  @Nullable Place inSource(Span span) {
    if (inOrder == null) {
      inOrder = new ArrayList<>(document.blocks());
      inOrder.sort(Comparator.comparingInt(ProseLocator::sourceEndOf));
    }
    int index = BinarySearch.firstAtLeast(inOrder, ProseLocator::sourceEndOf, span.end());
    if (index == inOrder.size()) {
      return null;
    }
    Block block = inOrder.get(index);
    int start = block.map().offsetOf(span.start());
    Span inText = new Span(start, start + span.length());
    boolean isVerbatim =
        block.text().startsWith(span.of(block.source()), start)
            && span.equals(block.map().exactSource(inText.start(), inText.end()));
    return isVerbatim ? inBlock(block, inText) : null;
  }

  private static int sourceEndOf(Block block) {
    return block.map().sourceEnd(block.text().length());
  }

  private static List<Run> runsOf(Block block) {
    List<Run> all = new ArrayList<>();
    Scope.PROSE.forEachRun(block, all::add);
    return all;
  }
}
