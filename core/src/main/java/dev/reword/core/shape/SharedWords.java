package dev.reword.core.shape;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Leaves the words that a change would write again where they are, with their markup. */
final class SharedWords {
  /** Words between the shared ends are aligned by a table, so very many are changed as a whole. */
  private static final int MOST_WORDS = 200;

  private final BlockEdit whole;
  private final Block block;
  private final String old;
  private final List<Span> oldWords;
  private final List<Span> newWords;
  private final boolean hasDropCap;
  private final List<BlockEdit> changes = new ArrayList<>();
  private int oldDone;
  private int newDone;

  private SharedWords(BlockEdit whole, Block block) {
    this.whole = whole;
    this.block = block;
    this.old = block.text().substring(whole.start(), whole.end());
    this.oldWords = wordsOf(old);
    this.newWords = wordsOf(whole.text());
    this.hasDropCap = DropCaps.opens(whole, block);
  }

  /** The smaller changes that have the same effect on the text of a block. */
  static List<BlockEdit> without(BlockEdit change, Block block) {
    return new SharedWords(change, block).changes();
  }

  private List<BlockEdit> changes() {
    int most = Math.min(oldWords.size(), newWords.size());
    int atStart = 0;
    for (; atStart < most && isSame(atStart, atStart); atStart++) {
      keep(atStart, atStart);
    }
    int oldEnd = oldWords.size();
    int newEnd = newWords.size();
    while (Math.min(oldEnd, newEnd) > atStart && isSame(oldEnd - 1, newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    if (Math.max(oldEnd, newEnd) - atStart <= MOST_WORDS) {
      keepLongestRow(atStart, oldEnd - atStart, newEnd - atStart);
    }
    while (oldEnd < oldWords.size()) {
      keep(oldEnd++, newEnd++);
    }
    addBetween(new Span(oldDone, old.length()), new Span(newDone, whole.text().length()));
    return changes;
  }

  /** Keeps as many words as are in the same order, among so many from {@code first} on. */
  private void keepLongestRow(int first, int oldCount, int newCount) {
    int[][] sharedFrom = new int[oldCount + 1][newCount + 1];
    for (int i = oldCount - 1; i >= 0; i--) {
      for (int j = newCount - 1; j >= 0; j--) {
        sharedFrom[i][j] =
            isSame(first + i, first + j)
                ? sharedFrom[i + 1][j + 1] + 1
                : Math.max(sharedFrom[i + 1][j], sharedFrom[i][j + 1]);
      }
    }
    for (int i = 0, j = 0; sharedFrom[i][j] > 0; ) {
      if (isSame(first + i, first + j)) {
        keep(first + i++, first + j++);
      } else if (sharedFrom[i + 1][j] >= sharedFrom[i][j + 1]) {
        i++;
      } else {
        j++;
      }
    }
  }

  /** A drop cap belongs to whichever word comes first, so that word cannot change its place. */
  private boolean isSame(int oldIndex, int newIndex) {
    return (!hasDropCap || (oldIndex == 0) == (newIndex == 0))
        && oldWords.get(oldIndex).of(old).equalsIgnoreCase(newWords.get(newIndex).of(whole.text()));
  }

  private void keep(int oldIndex, int newIndex) {
    Span was = oldWords.get(oldIndex);
    Span becomes = newWords.get(newIndex);
    addBetween(new Span(oldDone, was.start()), new Span(newDone, becomes.start()));
    add(was, becomes);
    oldDone = was.end();
    newDone = becomes.end();
  }

  /** The stretch between two shared words. A divider that both versions have at an end stays. */
  private void addBetween(Span was, Span becomes) {
    String text = whole.text();
    int oldStart = Text.skip(old, was.start(), was.end(), SharedWords::isDivider);
    int newStart = Text.skip(text, becomes.start(), becomes.end(), SharedWords::isDivider);
    boolean onlyOneIsLeft = newStart == becomes.end() && oldStart < was.end();
    if (!standsFor(new Span(was.start(), oldStart), new Span(becomes.start(), newStart))
        || (onlyOneIsLeft && followsMarkup(was))) {
      oldStart = was.start();
      newStart = becomes.start();
    }
    int oldEnd = Text.skipBack(old, was.end(), oldStart, SharedWords::isDivider);
    int newEnd = Text.skipBack(text, becomes.end(), newStart, SharedWords::isDivider);
    if (!standsFor(new Span(oldEnd, was.end()), new Span(newEnd, becomes.end()))) {
      oldEnd = was.end();
      newEnd = becomes.end();
    }
    add(new Span(oldStart, oldEnd), new Span(newStart, newEnd));
  }

  /** Whether the divider that ends a stretch lies outside an element that the words were in. */
  private boolean followsMarkup(Span was) {
    int divider = Text.skipBack(old, was.end(), was.start(), SharedWords::isDivider);
    return divider < was.end() && block.map().isSeam(whole.start() + divider);
  }

  /** A phrase's space stands for any gap, and its hyphen for a no-break one; a regex is exact. */
  private boolean standsFor(Span was, Span becomes) {
    String divider = was.of(old);
    String wanted = becomes.of(whole.text());
    return wanted.equals(divider)
        || wanted.equals(
            whole.position() == BlockEdit.Position.KEEP_GAPS
                ? Text.singleSpaced(divider).replace('\u2011', '-')
                : Text.unwrapped(divider));
  }

  private void add(Span was, Span becomes) {
    String text = becomes.of(whole.text());
    if (!was.of(old).equals(text)) {
      BlockEdit.Position position = was.end() == 0 ? BlockEdit.Position.LEADING : whole.position();
      changes.add(
          new BlockEdit(
              whole.start() + was.start(), whole.start() + was.end(), text, position, null));
    }
  }

  private static boolean isDivider(int c) {
    return Characters.isSpace(c) || c == '-' || c == '\u2011';
  }

  private static List<Span> wordsOf(String text) {
    return Text.stretches(text, c -> Characters.isLetterOrDigit(c) || Characters.isMark(c));
  }
}
