package dev.reword.core.shape;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.rule.Shaping;
import dev.reword.core.text.BinarySearch;
import java.util.ArrayList;
import java.util.List;

/** Divides the edits that cross markup, so that unchanged words and drop caps keep theirs. */
public final class EditNarrowing {
  private EditNarrowing() {}

  /** The edits, in order, that take the place of those that have been planned for the matches. */
  public static List<BlockEdit> of(Block block, List<BlockEdit> planned, List<Match> matches) {
    if (matches.stream()
        .anyMatch(match -> match.rule().shaping().mends(Shaping.Repair.WHOLE_MATCH))) {
      return planned;
    }
    List<BlockEdit> narrowed = new ArrayList<>(planned.size());
    for (BlockEdit whole : DropCaps.passedOn(planned, block)) {
      if (!isDivided(whole, block, matches)) {
        narrowed.add(whole);
        continue;
      }
      List<BlockEdit> parts = new ArrayList<>();
      SharedWords.without(whole, block)
          .forEach(part -> parts.addAll(DropCaps.divided(part, block)));
      // The parts may leave a link without text where the whole would not.
      narrowed.addAll(block.write(parts) != null ? parts : List.of(whole));
    }
    return narrowed;
  }

  private static boolean isDivided(BlockEdit edit, Block block, List<Match> matches) {
    if (edit.wrapper() != null || edit.start() == edit.end()) {
      return false;
    }
    int index = BinarySearch.firstAtLeast(matches, Match::end, edit.start() + 1);
    if (index < matches.size() && matches.get(index).start() == edit.start()) {
      Shaping shaping = matches.get(index).rule().shaping();
      if (shaping.mends(Shaping.Repair.SHARED_WORDS)) {
        return true;
      }
    }
    return !block.map().seams(edit.start(), edit.end()).isEmpty();
  }
}
