package dev.reword.documents.inline;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.text.Characters;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Moves or removes the delimiters that changes would leave next to a space or around nothing. */
public final class EmphasisRepair {
  private final Block block;
  private final List<BlockEdit> changes;
  public final List<TextEdit> edits = new ArrayList<>();
  public final Set<Emphasis> removed = new HashSet<>();

  private EmphasisRepair(Block block, List<BlockEdit> changes) {
    this.block = block;
    this.changes = changes;
  }

  /** Works out the source edits for the emphases that the changes touch. */
  public static EmphasisRepair of(
      Block block, List<BlockEdit> changes, Collection<Emphasis> touched) {
    EmphasisRepair repair = new EmphasisRepair(block, changes);
    List<Emphasis> kept = new ArrayList<>(touched);
    kept.sort(Comparator.comparingInt(emphasis -> emphasis.opener().start()));
    kept.removeIf(emphasis -> !repair.mendStart(emphasis));
    kept.sort(Comparator.comparingInt(emphasis -> emphasis.closer().start()));
    kept.forEach(repair::mendEnd);
    return repair;
  }

  /** Returns false if no text is left, in which case both delimiters are removed. */
  private boolean mendStart(Emphasis emphasis) {
    BlockEdit first = BlockEdit.covering(changes, emphasis.start());
    if (first == null) {
      return true;
    }
    boolean insideMatch = first.start() < emphasis.start() && !first.text().isEmpty();
    int target = -1;
    int at = emphasis.start();
    while (at < emphasis.end()) {
      BlockEdit change = BlockEdit.covering(changes, at);
      if (change != null && (change.start() < at || change.text().isEmpty())) {
        at = change.end();
      } else if (change == null && (isSpace(at) || (insideMatch && isPunctuation(at)))) {
        at++;
        target = at;
      } else {
        break;
      }
    }
    if (at >= emphasis.end()) {
      remove(emphasis.opener());
      remove(emphasis.closer());
      removed.add(emphasis);
      return false;
    }
    if (target >= 0) {
      move(emphasis.opener(), block.map().sourceEnd(target));
    }
    return true;
  }

  private void mendEnd(Emphasis emphasis) {
    if (BlockEdit.covering(changes, emphasis.end() - 1) == null) {
      return;
    }
    int target = -1;
    int at = emphasis.end();
    while (at > emphasis.start()) {
      BlockEdit change = BlockEdit.covering(changes, at - 1);
      if (change != null && change.text().isEmpty()) {
        at = change.start();
      } else if (change == null && isSpace(at - 1)) {
        at--;
        target = at;
      } else {
        break;
      }
    }
    if (target >= 0) {
      move(emphasis.closer(), block.map().sourceStart(target));
    }
  }

  /** A space that only stands in for markup has no source to move past. */
  private boolean isSpace(int offset) {
    OffsetMap.Piece piece = block.map().pieceAt(offset);
    return Characters.isSpace(block.text().charAt(offset))
        && piece.sourceStart() < piece.sourceEnd();
  }

  private boolean isPunctuation(int offset) {
    char c = block.text().charAt(offset);
    return Characters.isAsciiPunctuation(c)
        || Characters.isQuoteOrBracket(c)
        || "–—…".indexOf(c) >= 0;
  }

  private void remove(Span delimiter) {
    edits.add(new TextEdit(delimiter.start(), delimiter.end(), ""));
  }

  private void move(Span delimiter, int target) {
    remove(delimiter);
    edits.add(new TextEdit(target, target, delimiter.of(block.source())));
  }
}
