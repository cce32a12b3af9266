package dev.reword.core.document;

import dev.reword.core.text.TextEdit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects the blocks of HTML that comes as balanced tags and texts. For one thread. */
public final class HtmlBlockCollector {
  /** An open element, the zones that it lies in, and where its text starts in the block. */
  private record OpenElement(
      String name, @Nullable String classes, Set<Zone> zones, String language, int start) {}

  private final String source;
  private final MarkupWriter writer;
  private final List<Block> blocks = new ArrayList<>();
  private final Deque<OpenElement> open =
      new ArrayDeque<>(List.of(new OpenElement("", null, Set.of(), "", 0)));
  private BlockBuilder block;

  public HtmlBlockCollector(String source, MarkupWriter writer) {
    this.source = source;
    this.writer = writer;
    this.block = new BlockBuilder(source);
  }

  /** The zones of the text that comes next. */
  public Set<Zone> zones() {
    return open.element().zones;
  }

  /** The language tag of the text that comes next; empty if none is declared. */
  public String language() {
    return open.element().language;
  }

  public void enter(String name, Function<String, @Nullable String> attributes) {
    Set<Zone> zones = HtmlElements.zonesInside(name, attributes, open.element().zones);
    if (zones.contains(Zone.OPAQUE)
        && !HtmlElements.isBlock(name)
        && !HtmlElements.isUnseen(name)) {
      addObject();
    } else {
      addBoundary(name);
    }
    String language = HtmlElements.languageInside(attributes, open.element().language);
    open.push(new OpenElement(name, attributes.apply("class"), zones, language, block.length()));
  }

  public void leave() {
    if (open.size() > 1) {
      OpenElement element = open.pop();
      if (element.name.equals("a") && element.start < block.length()) {
        block.markLink(element.start);
      }
      if (!element.zones.contains(Zone.OPAQUE)) {
        addBoundary(element.name);
      }
    }
  }

  public void addText(int start, int end, List<TextEdit> decodings) {
    OpenElement parent = open.element();
    if (!parent.zones.contains(Zone.OPAQUE)) {
      int from = block.length();
      block.addSource(start, end, decodings);
      parent.zones.forEach(zone -> block.mark(from, zone));
      block.markLanguage(from, parent.language);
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
    if (HtmlElements.isBlock(name)) {
      endBlock();
    } else if (!HtmlElements.isTransparent(name) && block.length() > 0) {
      block.addBreak(' ');
    }
  }

  private void endBlock() {
    if (block.hasProse()) {
      blocks.add(block.build(writer));
    }
    if (block.length() > 0) {
      block = new BlockBuilder(source);
    }
  }
}
