package dev.reword.documents.markdown;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.EditPlacement;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.inline.Emphasis;
import dev.reword.documents.inline.EmphasisRepair;
import dev.reword.documents.inline.ParagraphExcerpt;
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
 * then parsed again; a change that spoils the markup gets more escapes, or is not made.
 */
final class MarkdownWriter implements MarkupWriter {
  /** What is escaped beyond the usual, from the least to the most. */
  private enum Escaping {
    NOTHING,
    NEXT_MARK,
    PREVIOUS_MARK,
    NEW_TEXT,
    EVERYTHING
  }

  private record Attempt(List<TextEdit> edits, Set<Emphasis> removed) {}

  private final LeafBlock leaf;
  private final Span content;
  private final List<Emphasis> byStart;
  private final List<Emphasis> byEnd;
  private final ReparseCheck reparseCheck;
  private @Nullable Boolean hasUnfinishedMarkup;
  private @Nullable Boolean readsAlone;

  /** The emphases come in order of their ends. */
  MarkdownWriter(LeafBlock leaf, Span content, List<Emphasis> emphases, ReparseCheck reparseCheck) {
    this.leaf = leaf;
    this.content = content;
    this.byEnd = emphases;
    this.byStart = new ArrayList<>(emphases);
    this.byStart.sort(Comparator.comparingInt(Emphasis::start));
    this.reparseCheck = reparseCheck;
  }

  @Override
  public @Nullable List<TextEdit> write(Block block, List<BlockEdit> changes) {
    Attempt attempt = attempt(block, changes, Map.of());
    if (changes.stream().allMatch(change -> isHarmless(block, change))
        || isSound(block, changes, attempt)) {
      return attempt.edits;
    }
    Map<BlockEdit, Escaping> guards = new HashMap<>();
    for (BlockEdit change : changes) {
      guards.put(change, leastEscaping(block, change));
    }
    attempt = attempt(block, changes, guards);
    return isSound(block, changes, attempt) ? attempt.edits : null;
  }

  private Escaping leastEscaping(Block block, BlockEdit change) {
    List<BlockEdit> alone = List.of(change);
    for (Escaping escaping : Escaping.values()) {
      if (isHarmless(block, change)
          || isSound(block, alone, attempt(block, alone, Map.of(change, escaping)))) {
        return escaping;
      }
    }
    return Escaping.NOTHING;
  }

  private Attempt attempt(Block block, List<BlockEdit> changes, Map<BlockEdit, Escaping> guards) {
    MarkdownEscaper escaper =
        new MarkdownEscaper(block.source(), leaf, content.start(), reparseCheck.isMdx());
    List<TextEdit> edits = new ArrayList<>();
    Set<Emphasis> touched = new LinkedHashSet<>();
    Set<Integer> fullyEscaped = new HashSet<>();
    Set<Integer> marks = new TreeSet<>();
    for (BlockEdit change : changes) {
      touched.addAll(BinarySearch.between(byStart, Emphasis::start, change.start(), change.end()));
      touched.addAll(BinarySearch.between(byEnd, Emphasis::end, change.start(), change.end()));
      Escaping escaping = guards.getOrDefault(change, Escaping.NOTHING);
      if (escaping == Escaping.NEW_TEXT || escaping == Escaping.EVERYTHING) {
        fullyEscaped.add(block.map().sourceStart(change.start()));
      }
      if (escaping == Escaping.PREVIOUS_MARK || escaping == Escaping.EVERYTHING) {
        marks.add(
            Text.skipBack(block.text(), change.start(), 0, Characters::isAsciiLetterOrDigit) - 1);
      }
      if (escaping == Escaping.NEXT_MARK || escaping == Escaping.EVERYTHING) {
        marks.add(
            Text.skip(
                block.text(),
                change.end(),
                block.text().length(),
                c -> c == ' ' || Characters.isAsciiDigit(c)));
      }
    }
    for (TextEdit placed : EditPlacement.of(block, changes)) {
      boolean fully = fullyEscaped.contains(placed.start());
      edits.add(
          placed.withText(
              fully ? MarkdownEscaper.escapeFully(placed.text()) : escaper.escape(placed)));
    }
    EmphasisRepair repair = EmphasisRepair.of(block, changes, touched);
    edits.addAll(repair.edits);
    for (int mark : marks) {
      if (isBareMark(block, changes, mark)) {
        int at = block.map().sourceStart(mark);
        edits.add(new TextEdit(at, at + 1, "\\" + block.text().charAt(mark)));
      }
    }
    edits.sort(TextEdit.IN_ORDER);
    return new Attempt(edits, repair.removed);
  }

  /** Whether a punctuation mark that is neither escaped nor changed stands at {@code offset}. */
  private static boolean isBareMark(Block block, List<BlockEdit> changes, int offset) {
    int c = Text.at(block.text(), offset);
    return Characters.isAsciiPunctuation(c)
        && "${}".indexOf(c) < 0
        && block.map().pieceAt(offset).isVerbatim()
        && BlockEdit.covering(changes, offset) == null;
  }

  private boolean isHarmless(Block block, BlockEdit change) {
    if (hasUnfinishedMarkup == null) {
      hasUnfinishedMarkup = Text.any(block.text(), c -> "[<&{".indexOf(c) >= 0);
    }
    boolean followsSign = ":+^@#\\".indexOf(Text.before(block.text(), change.start())) >= 0;
    return !hasUnfinishedMarkup && !followsSign && swapsWords(block, change);
  }

  private static boolean swapsWords(Block block, BlockEdit change) {
    return isOnlyWords(change.text())
        && isOnlyWords(Text.unwrapped(block.text().substring(change.start(), change.end())))
        && block.map().seams(change.start(), change.end()).isEmpty();
  }

  private static boolean isOnlyWords(String text) {
    return Characters.isLetter(Text.at(text, 0))
        && Characters.isLetter(Text.before(text, text.length()))
        && Text.all(text, c -> Characters.isLetterOrDigit(c) || " '’-,.".indexOf(c) >= 0);
  }

  private boolean isSound(Block block, List<BlockEdit> changes, Attempt attempt) {
    if (!reparseCheck.canRead(content.length())) {
      return false;
    }
    ParagraphExcerpt excerpt =
        leaf.wraps()
            ? ParagraphExcerpt.around(
                block,
                content,
                changes,
                MarkdownEscaper.INERT_MARKS,
                part -> readsAlone(block, part) ? part : null)
            : null;
    if (excerpt != null) {
      return reads(block, excerpt, changes, attempt);
    }
    String expected = block.textAfter(new Span(0, block.text().length()), changes);
    List<Emphasis> kept =
        byEnd.stream().filter(emphasis -> !attempt.removed.contains(emphasis)).toList();
    if (reparseCheck.reads(
        leaf, TextEdit.splice(block.source(), content, attempt.edits), expected, kept)) {
      return true;
    }
    // A few blocks read otherwise out of their place even unedited. There, words may replace words.
    if (readsAlone == null) {
      readsAlone = reparseCheck.reads(leaf, content.of(block.source()), block.text(), byEnd);
    }
    return !readsAlone && changes.stream().allMatch(change -> swapsWords(block, change));
  }

  private boolean readsAlone(Block block, ParagraphExcerpt excerpt) {
    return reads(block, excerpt, List.of(), new Attempt(List.of(), Set.of()));
  }

  private boolean reads(
      Block block, ParagraphExcerpt excerpt, List<BlockEdit> changes, Attempt attempt) {
    Span text = excerpt.text();
    List<Emphasis> kept =
        new ArrayList<>(BinarySearch.between(byEnd, Emphasis::end, text.start(), text.end()));
    kept.removeAll(attempt.removed);
    return reparseCheck.reads(
        text.start() == 0 ? leaf : LeafBlock.PARAGRAPH,
        TextEdit.splice(block.source(), excerpt.source(), attempt.edits),
        block.textAfter(text, changes),
        kept);
  }
}
