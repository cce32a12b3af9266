package dev.reword.core.document;

import dev.reword.core.english.Sentences;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Characters;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A paragraph, heading or cell as a reader sees it: entities and escapes decoded, inline markup
 * left out, and each character tied to its place in the source. For one thread.
 */
public final class Block {
  private final String source;
  private final String text;
  private final OffsetMap map;
  private final List<Region> regions;
  private final List<Span> links;
  private final MarkupWriter writer;

  /** Made on first use, since a document may have a million blocks. */
  private @Nullable Map<Zone, BitSet> zoneMaps;

  private @Nullable Map<Class<?>, Object> remembered;
  private @Nullable List<Region> languages;

  /** The sentences of the paragraph that was last asked about. */
  private List<Span> sentences = List.of();

  Block(
      String source,
      String text,
      OffsetMap map,
      List<Region> regions,
      List<Span> links,
      MarkupWriter writer) {
    this.source = source;
    this.text = text;
    this.map = map;
    this.regions = regions.isEmpty() ? Collections.emptyList() : byStart(regions);
    this.links = links.isEmpty() ? Collections.emptyList() : links;
    this.writer = writer;
  }

  private static List<Region> byStart(List<Region> regions) {
    List<Region> sorted = new ArrayList<>(regions);
    sorted.sort(Comparator.comparingInt(Region::start));
    return sorted;
  }

  /** A whole plain text as one block. Its paragraphs are divided by blank lines. */
  public static Block plain(String text) {
    OffsetMap map = new OffsetMap();
    map.add(text.length(), 0, text.length());
    return new Block(text, text, map, List.of(), List.of(), MarkupWriter.PLAIN);
  }

  /** The source of the whole document. */
  public String source() {
    return source;
  }

  public String text() {
    return text;
  }

  /** From offsets in {@link #text} to offsets in {@link #source}. */
  public OffsetMap map() {
    return map;
  }

  /** In order of their starts. They may overlap. */
  public List<Region> regions() {
    return regions;
  }

  /** Whether the character at {@code offset} lies in a zone. */
  public boolean isIn(Zone zone, int offset) {
    if (regions.isEmpty()) {
      return false;
    }
    if (zoneMaps == null) {
      zoneMaps = new HashMap<>();
    }
    return zoneMaps.computeIfAbsent(zone, this::mapOf).get(offset);
  }

  /**
   * The language that the markup declares for the character at {@code offset}, as the first part of
   * its tag in lower case: {@code en} for {@code en-GB}. It is empty if none is declared.
   */
  public String languageAt(int offset) {
    if (languages == null) {
      languages = regions.stream().filter(region -> region.zone() == Zone.LANGUAGE).toList();
    }
    int index = BinarySearch.firstAtLeast(languages, Region::end, offset + 1);
    if (index == languages.size() || languages.get(index).start() > offset) {
      return "";
    }
    String tag = Text.trim(languages.get(index).value());
    return Text.lower(tag.substring(0, Text.skip(tag, 0, tag.length(), Characters::isLetter)));
  }

  /** The sentence of one of this block's paragraphs that holds {@code offset}, or else its last. */
  public Span sentenceAt(Span paragraph, int offset) {
    if (sentences.isEmpty()
        || sentences.get(0).start() != paragraph.start()
        || sentences.get(sentences.size() - 1).end() != paragraph.end()) {
      sentences = Sentences.in(text, paragraph);
    }
    int index = BinarySearch.firstAtLeast(sentences, Span::end, offset + 1);
    return sentences.get(Math.min(index, sentences.size() - 1));
  }

  /** The one value of a type that is kept with this block, made when it is first asked for. */
  public <T> T remembered(Class<T> type, Supplier<T> first) {
    if (remembered == null) {
      remembered = new HashMap<>();
    }
    return type.cast(remembered.computeIfAbsent(type, key -> first.get()));
  }

  /** Whether the character at {@code offset} belongs to the text of a link. */
  public boolean isInLink(int offset) {
    int index = BinarySearch.firstAtLeast(links, Span::end, offset + 1);
    return index < links.size() && links.get(index).start() <= offset;
  }

  /** Whether an element can be put around text that starts at {@code offset}. */
  public boolean canWrapAt(int offset) {
    return writer.hasElements() && !isIn(Zone.NO_ELEMENTS, offset);
  }

  private BitSet mapOf(Zone zone) {
    BitSet offsets = new BitSet();
    for (Region region : regions) {
      if (region.zone() == zone) {
        offsets.set(region.start(), region.end());
      }
    }
    return offsets;
  }

  /** Whether it gets a line in the prose that reports show for a part of an archive. */
  public boolean isShownInReports() {
    return !Text.isBlank(text) && !isIn(Zone.FALLBACK_COPY, 0);
  }

  /** Whether this is a plain text, without markup. */
  public boolean isPlain() {
    return writer == MarkupWriter.PLAIN;
  }

  public Block withRegions(List<Region> more) {
    if (more.isEmpty()) {
      return this;
    }
    List<Region> all = new ArrayList<>(regions);
    all.addAll(more);
    return new Block(source, text, map, all, links, writer);
  }

  /** The source edits for changes that are in order; null if they would damage the markup. */
  public @Nullable List<TextEdit> write(List<BlockEdit> changes) {
    for (BlockEdit change : changes) {
      int first = BinarySearch.firstAtLeast(links, Span::end, change.start() + 1);
      for (int i = first; i < links.size() && links.get(i).start() < change.end(); i++) {
        if (Text.isBlank(textAfter(links.get(i), changes))) {
          return null;
        }
      }
    }
    return writer.write(this, changes);
  }

  /** What is left of a stretch after changes, each of which puts its text where it starts. */
  public String textAfter(Span stretch, List<BlockEdit> changes) {
    List<TextEdit> edits = new ArrayList<>();
    int first = BinarySearch.firstAtLeast(changes, BlockEdit::end, stretch.start());
    for (int i = first; i < changes.size() && changes.get(i).start() <= stretch.end(); i++) {
      BlockEdit change = changes.get(i);
      int start = Math.max(change.start(), stretch.start());
      int end = Math.min(change.end(), stretch.end());
      boolean insertsWithin =
          change.start() == change.end()
              && (start > stretch.start() || change.position() == BlockEdit.Position.LEADING);
      if (start < end || insertsWithin) {
        edits.add(new TextEdit(start, end, start == change.start() ? change.text() : ""));
      }
    }
    return TextEdit.splice(text, stretch, edits);
  }
}
