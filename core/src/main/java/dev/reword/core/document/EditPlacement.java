package dev.reword.core.document;

import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the source that changes touch. New text goes where the first changed character stood, and
 * the markup between the changed characters stays. Nothing is escaped here.
 */
public final class EditPlacement {
  private EditPlacement() {}

  public static List<TextEdit> of(Block block, List<BlockEdit> changes) {
    List<TextEdit> inText = new ArrayList<>(changes.size());
    List<TextEdit> inSource = new ArrayList<>(changes.size());
    for (BlockEdit change : changes) {
      if (change.position() == BlockEdit.Position.LEADING) {
        int at = block.map().sourceStart(change.start());
        inSource.add(new TextEdit(at, at, change.text()));
      } else if (change.position() == BlockEdit.Position.KEEP_GAPS && canKeepGaps(block, change)) {
        addAround(Text.gaps(oldText(block, change)), ' ', change, inText);
      } else if (canKeepLineBreaks(block, change)) {
        addAround(lineFeeds(oldText(block, change)), '\n', change, inText);
      } else {
        inText.add(new TextEdit(change.start(), change.end(), change.text()));
      }
    }
    OffsetMap map = block.map();
    boolean hasLeading = !inSource.isEmpty();
    for (TextEdit edit :
        TextEdit.widened(block.text(), inText, offset -> entityAround(map, offset))) {
      place(map, edit.start(), edit.end(), edit.text(), inSource);
    }
    if (hasLeading) {
      inSource.sort(TextEdit.IN_ORDER);
    }
    return inSource;
  }

  private static void place(OffsetMap map, int start, int end, String text, List<TextEdit> edits) {
    if (start == end && text.isEmpty()) {
      return;
    }
    if (start == end) {
      int at = map.sourceEnd(start);
      edits.add(new TextEdit(at, at, text));
      return;
    }
    int from = start;
    for (int seam : map.seams(start, end)) {
      edits.add(
          new TextEdit(map.sourceStart(from), map.sourceEnd(seam), from == start ? text : ""));
      from = seam;
    }
    edits.add(new TextEdit(map.sourceStart(from), map.sourceEnd(end), from == start ? text : ""));
  }

  private static boolean canKeepGaps(Block block, BlockEdit change) {
    if (change.text().indexOf(' ') < 0) {
      return false;
    }
    OffsetMap map = block.map();
    String old = oldText(block, change);
    int sourceLength = map.sourceEnd(change.end()) - map.sourceStart(change.start());
    boolean onlyPlainSpaces = sourceLength == old.length() && Text.singleSpaced(old).equals(old);
    return !onlyPlainSpaces
        && Text.gaps(old).size() == Text.split(change.text(), ' ').size() - 1
        && map.seams(change.start(), change.end()).isEmpty();
  }

  /**
   * A line break that a group has carried over keeps its source: its CR, or the mark of a quote.
   */
  private static boolean canKeepLineBreaks(Block block, BlockEdit change) {
    return change.text().indexOf('\n') >= 0
        && change.wrapper() == null
        && lineFeeds(change.text()).size() == lineFeeds(oldText(block, change)).size()
        && block.map().seams(change.start(), change.end()).isEmpty();
  }

  private static List<Span> lineFeeds(String text) {
    List<Span> places = new ArrayList<>();
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      places.add(new Span(at, at + 1));
    }
    return places;
  }

  private static String oldText(Block block, BlockEdit change) {
    return block.text().substring(change.start(), change.end());
  }

  /** Lets the kept stretches of the old text stand in for the dividers of the new. */
  private static void addAround(
      List<Span> kept, char divider, BlockEdit change, List<TextEdit> edits) {
    Iterator<String> words = Text.split(change.text(), divider).iterator();
    int wordStart = change.start();
    for (Span gap : kept) {
      edits.add(new TextEdit(wordStart, change.start() + gap.start(), words.next()));
      wordStart = change.start() + gap.end();
    }
    edits.add(new TextEdit(wordStart, change.end(), words.next()));
  }

  /** One entity can stand for two characters; to change one of them, both are written out. */
  private static @Nullable Span entityAround(OffsetMap map, int offset) {
    return map.isBoundary(offset)
        ? null
        : new Span(map.pieceAt(offset).start(), map.pieceAt(offset).end());
  }
}
