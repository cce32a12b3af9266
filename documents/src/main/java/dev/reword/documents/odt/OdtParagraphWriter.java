package dev.reword.documents.odt;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.EditPlacement;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes text into a paragraph, so that no space is lost to collapsing and none appears.
 *
 * @param hidden by where a space ends, the whitespace that would show without it
 */
record OdtParagraphWriter(SpacingElements spacing, Map<Integer, List<Span>> hidden)
    implements MarkupWriter {
  @Override
  public @Nullable List<TextEdit> write(Block block, List<BlockEdit> changes) {
    if (!XmlText.canMake(changes, block)) {
      return null;
    }
    String source = block.source();
    List<TextEdit> placed = EditPlacement.of(block, changes);
    List<TextEdit> edits = new ArrayList<>();
    for (int i = 0; i < placed.size(); i++) {
      TextEdit edit = placed.get(i);
      boolean followsEdit = i > 0 && placed.get(i - 1).end() == edit.start();
      int nextStart = i + 1 < placed.size() ? placed.get(i + 1).start() : source.length();
      boolean followsWord = !followsEdit && isShown(Text.before(source, edit.start()));
      boolean precedesWord = nextStart > edit.end() && isShown(Text.at(source, edit.end()));
      edits.add(edit.withText(spacing.write(edit.text(), followsWord, precedesWord)));
    }
    edits.addAll(spacesLeftBare(block, placed));
    SortedSet<Integer> ends = new TreeSet<>();
    edits.forEach(edit -> ends.add(edit.end()));
    for (int end : ends) {
      hidden
          .getOrDefault(end, List.of())
          .forEach(gap -> edits.add(new TextEdit(gap.start(), gap.end(), "")));
    }
    edits.sort(TextEdit.IN_ORDER);
    return edits;
  }

  /** Whether a character of the source is surely no whitespace, and no edge of any markup. */
  private static boolean isShown(int c) {
    return c > ' ' && "<>&;".indexOf(c) < 0;
  }

  /** Turns into elements the spaces that deletions leave at the start or behind another space. */
  private List<TextEdit> spacesLeftBare(Block block, List<TextEdit> placed) {
    List<TextEdit> edits = new ArrayList<>();
    OffsetMap map = block.map();
    boolean collapses = false;
    int lastEnd = -1;
    for (int i = 0; i < placed.size(); i++) {
      TextEdit edit = placed.get(i);
      int start = offsetBefore(block, edit.start());
      if (start != lastEnd) {
        collapses = start == 0 || isWrittenSpace(block, start - 1);
      }
      collapses &= edit.text().isEmpty();
      lastEnd = offsetBefore(block, edit.end());
      if (collapses && isWrittenSpace(block, lastEnd)) {
        Span space = new Span(map.sourceStart(lastEnd), map.sourceEnd(lastEnd + 1));
        if (i + 1 == placed.size() || placed.get(i + 1).start() >= space.end()) {
          edits.add(new TextEdit(space.start(), space.end(), spacing.space()));
        }
      }
    }
    return edits;
  }

  /** The offset in the text of a place in the source, before any object that stands there. */
  private static int offsetBefore(Block block, int inSource) {
    int offset = block.map().offsetOf(inSource);
    while (offset > 0
        && block.map().sourceStart(offset - 1) == inSource
        && block.map().sourceEnd(offset) == inSource) {
      offset--;
    }
    return offset;
  }

  private static boolean isWrittenSpace(Block block, int offset) {
    return Text.at(block.text(), offset) == ' '
        && block.map().sourceEnd(offset + 1) > block.map().sourceStart(offset)
        && block.source().charAt(block.map().sourceStart(offset)) != '<';
  }
}
