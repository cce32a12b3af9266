package dev.reword.documents.markdown;

import dev.reword.core.document.Block;
import dev.reword.core.document.Change;
import dev.reword.core.document.Placement;
import dev.reword.core.document.Syntax;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Edit;
import dev.reword.core.text.Sorted;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes text into one paragraph, heading or cell. For one thread.
 *
 * <p>New text gets the usual escapes. Unless only letters take the place of letters, the result is
 * then proofread; a change that spoils the markup gets more escapes, or is not made.
 */
final class MarkdownSyntax implements Syntax {
  /** What is escaped beyond the usual, from the least to the most. */
  private enum Guard {
    NOTHING,
    NEXT_MARK,
    PREVIOUS_MARK,
    NEW_TEXT,
    EVERYTHING
  }

  private record Draft(List<Edit> edits, Set<Emphasis> removed) {}

  private final Leaf leaf;
  private final Span content;
  private final List<Emphasis> byStart;
  private final List<Emphasis> byEnd;
  private final Proofreader proofreader;
  private @Nullable Boolean hasUnfinishedMarkup;
  private @Nullable Boolean readsAlone;

  /** The emphases come in order of their ends. */
  MarkdownSyntax(Leaf leaf, Span content, List<Emphasis> emphases, Proofreader proofreader) {
    this.leaf = leaf;
    this.content = content;
    this.byEnd = emphases;
    this.byStart = new ArrayList<>(emphases);
    this.byStart.sort(Comparator.comparingInt(Emphasis::start));
    this.proofreader = proofreader;
  }

  @Override
  public @Nullable List<Edit> write(Block block, List<Change> changes) {
    Draft draft = draft(block, changes, Map.of());
    if (changes.stream().allMatch(change -> isHarmless(block, change))
        || isSound(block, changes, draft)) {
      return draft.edits;
    }
    Map<Change, Guard> guards = new HashMap<>();
    for (Change change : changes) {
      guards.put(change, leastGuard(block, change));
    }
    draft = draft(block, changes, guards);
    return isSound(block, changes, draft) ? draft.edits : null;
  }

  private Guard leastGuard(Block block, Change change) {
    List<Change> alone = List.of(change);
    for (Guard guard : Guard.values()) {
      if (isHarmless(block, change)
          || isSound(block, alone, draft(block, alone, Map.of(change, guard)))) {
        return guard;
      }
    }
    return Guard.NOTHING;
  }

  private Draft draft(Block block, List<Change> changes, Map<Change, Guard> guards) {
    Escaper escaper = new Escaper(block.source(), leaf, content.start());
    List<Edit> edits = new ArrayList<>();
    Set<Emphasis> touched = new LinkedHashSet<>();
    Set<Integer> fullyEscaped = new HashSet<>();
    Set<Integer> marks = new TreeSet<>();
    for (Change change : changes) {
      touched.addAll(Sorted.between(byStart, Emphasis::start, change.start(), change.end()));
      touched.addAll(Sorted.between(byEnd, Emphasis::end, change.start(), change.end()));
      Guard guard = guards.getOrDefault(change, Guard.NOTHING);
      if (guard == Guard.NEW_TEXT || guard == Guard.EVERYTHING) {
        fullyEscaped.add(block.map().sourceStart(change.start()));
      }
      if (guard == Guard.PREVIOUS_MARK || guard == Guard.EVERYTHING) {
        marks.add(
            Text.skipBack(block.text(), change.start(), 0, Characters::isAsciiLetterOrDigit) - 1);
      }
      if (guard == Guard.NEXT_MARK || guard == Guard.EVERYTHING) {
        marks.add(
            Text.skip(
                block.text(),
                change.end(),
                block.text().length(),
                c -> c == ' ' || Characters.isAsciiDigit(c)));
      }
    }
    for (Edit placed : Placement.of(block, changes)) {
      boolean fully = fullyEscaped.contains(placed.start());
      edits.add(
          placed.withText(fully ? Escaper.escapeFully(placed.text()) : escaper.escape(placed)));
    }
    EmphasisRepair repair = EmphasisRepair.of(block, changes, touched);
    edits.addAll(repair.edits);
    for (int mark : marks) {
      if (isBareMark(block, changes, mark)) {
        int at = block.map().sourceStart(mark);
        edits.add(new Edit(at, at + 1, "\\" + block.text().charAt(mark)));
      }
    }
    edits.sort(Edit.IN_ORDER);
    return new Draft(edits, repair.removed);
  }

  /** Whether a punctuation mark that is neither escaped nor changed stands at {@code offset}. */
  private static boolean isBareMark(Block block, List<Change> changes, int offset) {
    int c = Text.at(block.text(), offset);
    return Characters.isAsciiPunctuation(c)
        && "${}".indexOf(c) < 0
        && block.map().pieceAt(offset).isVerbatim()
        && Change.covering(changes, offset) == null;
  }

  private boolean isHarmless(Block block, Change change) {
    if (hasUnfinishedMarkup == null) {
      hasUnfinishedMarkup = Text.any(block.text(), c -> "[<&".indexOf(c) >= 0);
    }
    return !hasUnfinishedMarkup && swapsWords(block, change);
  }

  private static boolean swapsWords(Block block, Change change) {
    return isOnlyWords(change.text())
        && isOnlyWords(Text.unwrapped(block.text().substring(change.start(), change.end())))
        && block.map().seams(change.start(), change.end()).isEmpty();
  }

  private static boolean isOnlyWords(String text) {
    return Characters.isLetter(Text.at(text, 0))
        && Characters.isLetter(Text.before(text, text.length()))
        && Text.all(text, c -> Characters.isLetterOrDigit(c) || " '’-,.".indexOf(c) >= 0);
  }

  private boolean isSound(Block block, List<Change> changes, Draft draft) {
    if (!proofreader.canRead(content.length())) {
      return false;
    }
    String expected = block.textAfter(new Span(0, block.text().length()), changes);
    List<Emphasis> kept =
        byEnd.stream().filter(emphasis -> !draft.removed.contains(emphasis)).toList();
    if (proofreader.reads(
        leaf, Edit.splice(block.source(), content, draft.edits), expected, kept)) {
      return true;
    }
    // A few blocks read otherwise out of their place even unedited. There, words may replace words.
    if (readsAlone == null) {
      readsAlone = proofreader.reads(leaf, content.of(block.source()), block.text(), byEnd);
    }
    return !readsAlone && changes.stream().allMatch(change -> swapsWords(block, change));
  }
}
