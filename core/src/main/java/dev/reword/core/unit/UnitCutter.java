package dev.reword.core.unit;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.MarkupElement;
import dev.reword.core.document.Outline;
import dev.reword.core.document.Run;
import dev.reword.core.document.Scope;
import dev.reword.core.document.Zone;
import dev.reword.core.english.Sentences;
import dev.reword.core.rule.UnitPlace;
import dev.reword.core.text.Characters;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Cuts a document into the units that some rule wants. For one thread. */
final class UnitCutter {
  private static final Set<String> OF_BODY = Set.of("", "li", "blockquote");

  private final OutlineIndex outline;
  private final CodeMask mask;
  private final String extension;
  private final Predicate<UnitPlace> wanted;
  private final Consumer<SearchUnit> receiver;
  private final List<SearchUnit> body = new ArrayList<>();

  UnitCutter(
      Outline outline,
      CodeMask mask,
      String extension,
      Predicate<UnitPlace> wanted,
      Consumer<SearchUnit> receiver) {
    this.outline = new OutlineIndex(outline);
    this.mask = mask;
    this.extension = extension;
    this.wanted = wanted;
    this.receiver = receiver;
  }

  /** Gives the units of all blocks in the order of the source, and then the body. */
  void cutBlocks(Document document) {
    Set<Block> otherText = Collections.newSetFromMap(new IdentityHashMap<>());
    otherText.addAll(document.outline().otherText());
    List<Block> blocks = new ArrayList<>(document.blocks());
    blocks.addAll(document.outline().otherText());
    blocks.removeIf(block -> block.text().isEmpty());
    blocks.sort(Comparator.comparingInt(UnitCutter::startOf));
    int previousStart = -1;
    for (Block block : blocks) {
      UnitPlace place = placeOf(block, previousStart);
      if (!place.container().equals(MarkupElement.LABEL)) {
        Scope.PROSE.forEachParagraph(
            block, paragraph -> cut(block, paragraph, place, !otherText.contains(block)));
      }
      if (!OutlineIndex.standsApart(place.container())) {
        cutInline(block, previousStart, place);
      }
      previousStart = startOf(block);
    }
    if (!body.isEmpty()) {
      receiver.accept(SearchUnit.joining(placeOfWhole(UnitPlace.Extent.BODY), body));
    }
  }

  void cutSource(String source) {
    UnitPlace place = placeOfWhole(UnitPlace.Extent.SOURCE);
    if (wanted.test(place)) {
      receiver.accept(SearchUnit.of(place, Run.ofPlain(source), source, false));
    }
  }

  private UnitPlace placeOf(Block block, int previousStart) {
    MarkupElement container = outline.containerOpenedAt(startOf(block), previousStart);
    if (container == null) {
      String name = block.isIn(Zone.HEADING, 0) ? UnitPlace.HEADING : "";
      return new UnitPlace(UnitPlace.Extent.BLOCK, name, "", extension);
    }
    String key = container.name().equals(MarkupElement.FRONT_MATTER) ? container.classes() : "";
    return new UnitPlace(UnitPlace.Extent.BLOCK, container.name(), key, extension);
  }

  private void cut(Block block, Span paragraph, UnitPlace place, boolean isProse) {
    if (!mask.showsText(block, paragraph)) {
      return;
    }
    BiFunction<UnitPlace, Span, SearchUnit> unitOf =
        (kind, span) ->
            SearchUnit.of(kind, trimmed(block, span, paragraph), mask.textOf(block), isProse);
    if (wanted.test(place)) {
      receiver.accept(unitOf.apply(place, paragraph));
    }
    if (OF_BODY.contains(place.container()) && wanted.test(placeOfWhole(UnitPlace.Extent.BODY))) {
      body.add(unitOf.apply(place, paragraph));
    }
    UnitPlace sentence = within(place, UnitPlace.Extent.SENTENCE);
    if (place.container().isEmpty() && wanted.test(sentence)) {
      Sentences.in(block.text(), paragraph)
          .forEach(span -> receiver.accept(unitOf.apply(sentence, span)));
    }
  }

  /** The mark that opens an element may stand before the first character of its block. */
  private void cutInline(Block block, int previousStart, UnitPlace place) {
    OffsetMap map = block.map();
    for (MarkupElement element :
        outline.startingIn(previousStart + 1, map.sourceEnd(block.text().length()))) {
      UnitPlace.Extent extent = OutlineIndex.extentOf(element);
      Span span = new Span(map.offsetOf(element.start()), map.offsetOf(element.end()));
      if (extent != null && wanted.test(within(place, extent)) && mask.showsText(block, span)) {
        Run stretch = trimmed(block, span, new Span(0, block.text().length()));
        receiver.accept(SearchUnit.of(within(place, extent), stretch, mask.textOf(block), true));
      }
    }
  }

  private UnitPlace placeOfWhole(UnitPlace.Extent extent) {
    return new UnitPlace(extent, "", "", extension);
  }

  private static UnitPlace within(UnitPlace block, UnitPlace.Extent extent) {
    return new UnitPlace(extent, block.container(), block.key(), block.extension());
  }

  private static Run trimmed(Block block, Span span, Span paragraph) {
    int start = Text.skip(block.text(), span.start(), span.end(), Characters::isSpace);
    int end = Text.skipBack(block.text(), span.end(), start, Characters::isSpace);
    return new Run(block, start, end, paragraph);
  }

  /** The first character that has a place in the source, which an object has not. */
  static int firstPlacedIn(Block block) {
    String text = block.text();
    return Text.skip(text, 0, text.length() - 1, c -> c == Characters.OBJECT || c == ' ');
  }

  private static int startOf(Block block) {
    return block.map().sourceStart(firstPlacedIn(block));
  }
}
