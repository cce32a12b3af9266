package dev.reword.documents.rst;

import dev.reword.core.document.AddressFinder;
import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.EditPlacement;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.text.EditedText;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.inline.Emphasis;
import dev.reword.documents.inline.EmphasisRepair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Makes changes to the joined lines of a text element, and keeps its inline markup valid. */
final class InlineRevision {
  /** A gap that readers do not see. It lets markup stand right beside a word. */
  private static final String ESCAPED_SPACE = "\\ ";

  private final InlineText old;
  private final TextElement element;
  private final Block block;
  private final List<BlockEdit> changes;
  private final List<InlineMarkup> kept = new ArrayList<>();

  /**
   * Edits that move or remove delimiters, or that only rewrite the first or last mark of markup.
   */
  private final List<TextEdit> delimiterEdits = new ArrayList<>();

  /** Those of them that write the start of markup, and those that write its end. */
  private final Set<TextEdit> starts = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Set<TextEdit> ends = Collections.newSetFromMap(new IdentityHashMap<>());

  InlineRevision(InlineText old, TextElement element, List<BlockEdit> changes) {
    this.old = old;
    this.element = element;
    this.changes = changes;
    block = old.builder().build(MarkupWriter.PLAIN);
    Map<InlineMarkup, InlineText.Enclosure> enclosures = new HashMap<>();
    old.enclosures().forEach(enclosure -> enclosures.put(enclosure.markup(), enclosure));
    for (InlineMarkup markup : old.markup()) {
      InlineText.Enclosure enclosure = enclosures.get(markup);
      if (enclosure != null) {
        mend(enclosure);
      } else {
        kept.add(markup);
        if (markup.needsEdges()) {
          addStart(rewriting(markup.start(), markup.start() + 1));
          addEnd(rewriting(markup.end() - 1, markup.end()));
        }
      }
    }
  }

  private void mend(InlineText.Enclosure enclosure) {
    InlineMarkup markup = enclosure.markup();
    Span opener = new Span(markup.start(), markup.content().start());
    Span closer = new Span(markup.content().end(), markup.end());
    Emphasis emphasis = new Emphasis(enclosure.start(), enclosure.end(), opener, closer);
    EmphasisRepair repair =
        EmphasisRepair.of(
            block, changes, enclosure.start() < enclosure.end() ? List.of(emphasis) : List.of());
    if (!repair.removed.isEmpty()) {
      delimiterEdits.addAll(repair.edits);
      return;
    }
    kept.add(markup);
    TextEdit start = rewriting(opener.start(), opener.end());
    TextEdit end = rewriting(closer.start(), closer.end());
    // A delimiter is moved by a removal and the insertion that follows it in the list.
    for (int i = 0; i < repair.edits.size(); i += 2) {
      delimiterEdits.add(repair.edits.get(i));
      if (repair.edits.get(i).start() == opener.start()) {
        start = repair.edits.get(i + 1);
      } else {
        end = repair.edits.get(i + 1);
      }
    }
    addStart(start);
    addEnd(end);
  }

  private TextEdit rewriting(int start, int end) {
    return new TextEdit(start, end, old.text().substring(start, end));
  }

  private void addStart(TextEdit edit) {
    delimiterEdits.add(edit);
    starts.add(edit);
  }

  private void addEnd(TextEdit edit) {
    delimiterEdits.add(edit);
    ends.add(edit);
  }

  /** The joined lines after the changes, with so much escaping. */
  EditedText attempt(RstEscaper escaper) {
    boolean hasMarkup = element.kind() != TextElement.Kind.ALT_TEXT;
    List<TextEdit> edits = new ArrayList<>(delimiterEdits);
    for (TextEdit placed : EditPlacement.of(block, changes)) {
      String text = RstEscaper.onOneLine(placed.text());
      edits.add(placed.withText(hasMarkup ? escaper.escape(text) : text));
    }
    if (hasMarkup) {
      edits.addAll(escaper.escapesAround(block, changes));
    }
    edits.sort(TextEdit.IN_ORDER);
    EditedText edited =
        new EditedText(old.text())
            .then(edits.stream().filter(edit -> edit.alters(old.text())).toList());
    return edited.then(gapsBesideMarkup(edits, edited.text()));
  }

  private List<TextEdit> gapsBesideMarkup(List<TextEdit> edits, String revised) {
    Set<Integer> places = new TreeSet<>();
    int growth = 0;
    for (TextEdit edit : edits) {
      int start = edit.start() + growth;
      int end = start + edit.text().length();
      int before = Text.before(revised, start);
      if (starts.contains(edit)
          && (!InlineEdges.canStartAfter(before)
              || InlineEdges.isQuoted(before, Text.at(revised, end)))) {
        places.add(start);
      } else if (ends.contains(edit) && !InlineEdges.canEndBefore(Text.at(revised, end))) {
        places.add(end);
      }
      growth = end - edit.end();
    }
    return places.stream().map(place -> new TextEdit(place, place, ESCAPED_SPACE)).toList();
  }

  /** Whether revised lines have the text that the changes ask for, and the markup that is kept. */
  boolean readsAsIntended(InlineText revised) {
    Block read = revised.builder().build(MarkupWriter.PLAIN);
    String intended = block.textAfter(new Span(0, block.text().length()), changes);
    return spaced(RstEscaper.onOneLine(intended)).equals(spaced(read.text()))
        && outline(old.text(), kept).equals(outline(revised.text(), revised.markup()))
        && addressesIn(read).containsAll(addressesIn(block));
  }

  /** An escape within an address would unlink it, and so would a mark right beside it. */
  private static Set<String> addressesIn(Block text) {
    Span whole = new Span(0, text.text().length());
    Set<String> addresses = new HashSet<>();
    for (Span address : AddressFinder.in(text.text(), whole, text.map().seams(0, whole.end()))) {
      int start = text.map().sourceStart(address.start());
      if (InlineEdges.canStartAfter(Text.before(text.source(), start))) {
        addresses.add(text.source().substring(start, text.map().sourceEnd(address.end())));
      }
    }
    addresses.removeIf(address -> !address.contains("://") && !address.contains("@"));
    return addresses;
  }

  private static List<String> outline(String text, List<InlineMarkup> markup) {
    List<String> outline = new ArrayList<>();
    for (InlineMarkup piece : markup) {
      String written =
          piece.holdsProse()
              ? text.substring(piece.start(), piece.content().start())
                  + text.substring(piece.content().end(), piece.end())
              : text.substring(piece.start(), piece.end());
      outline.add(piece.kind() + Text.singleSpaced(written));
    }
    return outline;
  }

  private static String spaced(String text) {
    return Text.singleSpaced(Text.trim(text));
  }
}
