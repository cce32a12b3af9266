package dev.reword.core.document;

import dev.reword.core.text.Characters;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;

/** Collects one block. Its parts must come in the order of their sources. */
public final class BlockBuilder {
  private final String source;
  private final StringBuilder text = new StringBuilder();
  private final OffsetMap map = new OffsetMap();
  private final List<Region> regions = new ArrayList<>();
  private final List<Span> links = new ArrayList<>();
  private int sourceEnd;
  private boolean hasProse;

  public BlockBuilder(String source) {
    this.source = source;
  }

  /** The length of the text so far. */
  public int length() {
    return text.length();
  }

  /** Where the source of the last part ends. */
  public int sourceEnd() {
    return sourceEnd;
  }

  /** Whether there is any text that a rule could match. */
  public boolean hasProse() {
    return hasProse;
  }

  /** Adds source that reads as it is written, apart from its entities and escapes. */
  public void addSource(int start, int end, List<TextEdit> decodings) {
    int copied = start;
    for (TextEdit decoding : decodings) {
      addDecoded(source.substring(copied, decoding.start()), copied, decoding.start());
      addDecoded(decoding.text(), decoding.start(), decoding.end());
      copied = decoding.end();
    }
    addDecoded(source.substring(copied, end), copied, end);
  }

  /** Adds the text that an entity, an escape or a line break stands for. */
  public void addDecoded(String decoded, int start, int end) {
    hasProse |= !decoded.isEmpty();
    add(decoded, start, end);
  }

  /** Adds something that is not prose, such as code. It ends a run, and is tagged as a noun. */
  public void addObject() {
    addOpaque(Characters.OBJECT);
  }

  /** Ends a run at something that reads as the given whitespace. */
  public void addBreak(char whitespace) {
    addOpaque(whitespace);
  }

  /** Puts the text from {@code start} up to here in a zone. */
  public void mark(int start, Zone zone) {
    if (start < length()) {
      regions.add(new Region(start, length(), zone));
    }
  }

  /** Notes the classes of the element that the text from {@code start} up to here is a child of. */
  public void markClasses(int start, String classes) {
    regions.add(new Region(start, length(), Zone.CLASSED, classes));
  }

  /**
   * Notes the language tag of the text from {@code start} up to here. An empty one says nothing.
   */
  public void markLanguage(int start, String tag) {
    if (!tag.isEmpty() && start < length()) {
      regions.add(new Region(start, length(), Zone.LANGUAGE, tag));
    }
  }

  /** Notes that the block is a heading whose anchor is, on some site, made of {@code title}. */
  public void markAnchor(String title) {
    regions.add(new Region(0, length(), Zone.ANCHOR, title));
  }

  /** Notes that the block is a title with an id, which a link may still name as {@code written}. */
  public void markQuotableTitle(String written) {
    regions.add(new Region(0, length(), Zone.QUOTABLE_TITLE, written));
  }

  /** Notes that the text from {@code start} up to here is that of a link. */
  public void markLink(int start) {
    boolean nested = !links.isEmpty() && links.get(links.size() - 1).end() > start;
    if (!nested && !Text.isBlank(text.substring(start))) {
      links.add(new Span(start, length()));
    }
  }

  public Block build(MarkupWriter writer) {
    return new Block(source, text.toString(), map, regions, links, writer);
  }

  private void addOpaque(char standIn) {
    add(String.valueOf(standIn), sourceEnd, sourceEnd);
    mark(length() - 1, Zone.OPAQUE);
  }

  private void add(String decoded, int start, int end) {
    text.append(decoded);
    map.add(decoded.length(), start, end);
    sourceEnd = end;
  }
}
