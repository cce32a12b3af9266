package dev.reword.core.shape;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/** An element that holds just the first letter of a longer word gets just the new first letter. */
final class DropCaps {
  private DropCaps() {}

  /** Whether a change starts at such a letter, and goes on after it. */
  static boolean opens(BlockEdit change, Block block) {
    String text = block.text();
    if (!Characters.isLetter(Text.at(text, change.start()))) {
      return false;
    }
    int rest = letterEnd(text, change.start());
    if (rest >= change.end() || !block.map().isSeam(rest)) {
      return false;
    }
    // An opening quote is often set large with the letter.
    int first = Text.skipBack(text, change.start(), 0, Characters::isOpeningQuote);
    return Characters.isLetter(Text.at(text, rest))
        && !Characters.isLetterOrDigit(Text.before(text, first))
        && (first == 0 || block.map().isSeam(first) || block.map().isSeam(change.start()));
  }

  /** The changes, of which each that deletes a drop cap has taken in the start of the next word. */
  static List<BlockEdit> passedOn(List<BlockEdit> changes, Block block) {
    List<BlockEdit> joined = new ArrayList<>(changes.size());
    for (int i = 0; i < changes.size(); i++) {
      BlockEdit change = changes.get(i);
      int end = change.end();
      if (!change.text().isEmpty() || !opens(change, block)) {
        joined.add(change);
      } else if (i + 1 < changes.size() && changes.get(i + 1).start() == end) {
        BlockEdit next = changes.get(++i);
        joined.add(
            new BlockEdit(
                change.start(), next.end(), next.text(), next.position(), next.wrapper()));
      } else if (Characters.isLetter(Text.at(block.text(), end))) {
        int letterEnd = letterEnd(block.text(), end);
        joined.add(
            new BlockEdit(change.start(), letterEnd, block.text().substring(end, letterEnd)));
      } else {
        joined.add(change);
      }
    }
    return joined;
  }

  /** One change for a drop cap and one for the rest; without a drop cap, the change itself. */
  static List<BlockEdit> divided(BlockEdit change, Block block) {
    String text = change.text();
    int first = Text.skip(text, 0, text.length(), c -> !Characters.isLetterOrDigit(c));
    if (first == text.length() || !opens(change, block)) {
      return List.of(change);
    }
    int oldRest = letterEnd(block.text(), change.start());
    int newRest = letterEnd(text, first);
    return List.of(
        new BlockEdit(change.start(), oldRest, text.substring(0, newRest)),
        new BlockEdit(oldRest, change.end(), text.substring(newRest), change.position(), null));
  }

  private static int letterEnd(String text, int start) {
    int end = start + Character.charCount(text.codePointAt(start));
    return Text.skip(text, end, text.length(), Characters::isMark);
  }
}
