package dev.reword.core.document;

import dev.reword.core.text.Edit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects the blocks of HTML that comes as balanced tags and texts. For one thread. */
public final class ElementReading {
  /** An open element, the zones that it lies in, and where its text starts in the block. */
  private record Open(String name, @Nullable String classes, Set<Zone> zones, int start) {}

  private final String source;
  private final Syntax syntax;
  private final List<Block> blocks = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>(List.of(new Open("", null, Set.of(), 0)));
  private BlockBuilder block;

  public ElementReading(String source, Syntax syntax) {
    this.source = source;
    this.syntax = syntax;
    this.block = new BlockBuilder(source);
  }

  public void enter(String name, Function<String, @Nullable String> attributes) {
    Set<Zone> zones = Elements.zonesInside(name, attributes, open.element().zones);
    if (zones.contains(Zone.OPAQUE) && !Elements.isBlock(name) && !Elements.isUnseen(name)) {
      addObject();
    } else {
      addBoundary(name);
    }
    open.push(new Open(name, attributes.apply("class"), zones, block.length()));
  }

  public void leave() {
    if (open.size() > 1) {
      Open element = open.pop();
      if (element.name.equals("a") && element.start < block.length()) {
        block.markLink(element.start);
      }
      if (!element.zones.contains(Zone.OPAQUE)) {
        addBoundary(element.name);
      }
    }
  }

  public void addText(int start, int end, List<Edit> decodings) {
    Open parent = open.element();
    if (!parent.zones.contains(Zone.OPAQUE)) {
      int from = block.length();
      block.addSource(start, end, decodings);
      parent.zones.forEach(zone -> block.mark(from, zone));
      if (parent.classes != null) {
        block.markClasses(from, parent.classes);
      }
    }
  }

  /** Adds something that is not prose. */
  public void addObject() {
    if (!open.element().zones.contains(Zone.OPAQUE)) {
      block.addObject();
    }
  }

  public List<Block> finish() {
    endBlock();
    return blocks;
  }

  private void addBoundary(String name) {
    if (Elements.isBlock(name)) {
      endBlock();
    } else if (!Elements.isTransparent(name) && block.length() > 0) {
      block.addBreak(' ');
    }
  }

  private void endBlock() {
    if (block.hasProse()) {
      blocks.add(block.build(syntax));
    }
    if (block.length() > 0) {
      block = new BlockBuilder(source);
    }
  }
}
