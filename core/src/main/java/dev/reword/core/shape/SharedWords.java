package dev.reword.core.shape;

import dev.reword.core.document.BlockEdit;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Leaves the words that a change would write again where they are, with their markup. */
final class SharedWords {
  /** Words are aligned by a table, so a very long change is made as a whole. */
  private static final int MOST_WORDS = 200;

  private SharedWords() {}

  /** The smaller changes that have the same effect on {@code text}. */
  static List<BlockEdit> without(BlockEdit change, String text) {
    String old = text.substring(change.start(), change.end());
    List<Span> oldWords = wordsOf(old);
    List<Span> newWords = wordsOf(change.text());
    if (oldWords.size() > MOST_WORDS || newWords.size() > MOST_WORDS) {
      return List.of(change);
    }
    BiPredicate<Integer, Integer> same =
        (i, j) -> oldWords.get(i).of(old).equalsIgnoreCase(newWords.get(j).of(change.text()));
    int[][] shared = sharedCounts(oldWords.size(), newWords.size(), same);
    List<BlockEdit> changes = new ArrayList<>();
    int oldDone = 0;
    int newDone = 0;
    for (int i = 0, j = 0; shared[i][j] > 0; ) {
      if (same.test(i, j)) {
        Span was = oldWords.get(i++);
        Span becomes = newWords.get(j++);
        addGap(
            change,
            old,
            new Span(oldDone, was.start()),
            new Span(newDone, becomes.start()),
            changes);
        add(change, old, was, becomes, changes);
        oldDone = was.end();
        newDone = becomes.end();
      } else if (shared[i + 1][j] >= shared[i][j + 1]) {
        i++;
      } else {
        j++;
      }
    }
    addGap(
        change,
        old,
        new Span(oldDone, old.length()),
        new Span(newDone, change.text().length()),
        changes);
    return changes;
  }

  /** For each pair of positions, the length of the longest row of words that the rests share. */
  private static int[][] sharedCounts(int rows, int columns, BiPredicate<Integer, Integer> same) {
    int[][] counts = new int[rows + 1][columns + 1];
    for (int i = rows - 1; i >= 0; i--) {
      for (int j = columns - 1; j >= 0; j--) {
        counts[i][j] =
            same.test(i, j)
                ? counts[i + 1][j + 1] + 1
                : Math.max(counts[i + 1][j], counts[i][j + 1]);
      }
    }
    return counts;
  }

  /** The stretch between two shared words. Whitespace that both versions have at an end stays. */
  private static void addGap(
      BlockEdit whole, String old, Span was, Span becomes, List<BlockEdit> changes) {
    String text = whole.text();
    int oldStart = Text.skip(old, was.start(), was.end(), Characters::isSpace);
    int newStart = Text.skip(text, becomes.start(), becomes.end(), Characters::isSpace);
    if (oldStart == was.start() || newStart == becomes.start()) {
      oldStart = was.start();
      newStart = becomes.start();
    }
    int oldEnd = Text.skipBack(old, was.end(), oldStart, Characters::isSpace);
    int newEnd = Text.skipBack(text, becomes.end(), newStart, Characters::isSpace);
    if (oldEnd == was.end() || newEnd == becomes.end()) {
      oldEnd = was.end();
      newEnd = becomes.end();
    }
    add(whole, old, new Span(oldStart, oldEnd), new Span(newStart, newEnd), changes);
  }

  private static void add(
      BlockEdit whole, String old, Span was, Span becomes, List<BlockEdit> changes) {
    String text = becomes.of(whole.text());
    if (!was.of(old).equals(text)) {
      BlockEdit.Position position = was.end() == 0 ? BlockEdit.Position.LEADING : whole.position();
      changes.add(
          new BlockEdit(
              whole.start() + was.start(), whole.start() + was.end(), text, position, null));
    }
  }

  private static List<Span> wordsOf(String text) {
    return Text.stretches(text, c -> Characters.isLetterOrDigit(c) || Characters.isMark(c));
  }
}
