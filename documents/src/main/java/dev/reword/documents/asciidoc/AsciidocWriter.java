package dev.reword.documents.asciidoc;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.EditPlacement;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.asciidoc.Passage.Trait;
import dev.reword.documents.inline.EmphasisRepair;
import dev.reword.documents.inline.ExcerptBlock;
import dev.reword.documents.inline.ParagraphExcerpt;
import dev.reword.documents.inline.ReparseBudget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes text into one passage. For one thread.
 *
 * <p>AsciiDoc has no escape that works everywhere, and a backslash shows where it is not needed. So
 * unless only words take the place of words, the edited passage is read again, with more and more
 * escapes, until it reads as intended. If it never does, the change is not made.
 */
final class AsciidocWriter implements MarkupWriter {
  /** The changes of a passage are tried one by one only if that reads no more characters. */
  private static final int MOST_READ_SINGLY = 1_000_000;

  /** Marks that make markup of a word, depending on its letters or on its holding a space. */
  private static final String SENSITIVE_MARKS = "^~{[:&<'`";

  /**
   * Edits of the source, and what the block should then show.
   *
   * @param newTexts those of the edits that do not move or add markup
   */
  private record Attempt(
      List<TextEdit> edits, Set<TextEdit> newTexts, List<BlockEdit> shown, int emphases) {}

  private final String source;
  private final Passage passage;
  private final boolean includesAlt;
  private final ReparseBudget budget;
  private @Nullable PassageMarkup knownMarkup;
  private @Nullable Boolean hasSensitiveMarks;
  private @Nullable Boolean mayBecomeTitle;

  AsciidocWriter(String source, Passage passage, boolean includesAlt, ReparseBudget budget) {
    this.source = source;
    this.passage = passage;
    this.includesAlt = includesAlt;
    this.budget = budget;
  }

  @Override
  public @Nullable List<TextEdit> write(Block block, List<BlockEdit> changes) {
    if (passage.isLabel()
        && changes.stream().allMatch(change -> Text.isBlank(change.text()))
        && Text.isBlank(textAfter(block, changes))) {
      return null;
    }
    List<TextEdit> edits =
        changes.stream().allMatch(change -> isHarmless(block, change))
            ? EditPlacement.of(block, changes)
            : checkedEdits(block, changes);
    if (edits == null || edits.isEmpty()) {
      return edits;
    }
    if (passage.kind() == Passage.Kind.UNDERLINED_TITLE) {
      return withUnderline(edits);
    }
    return inCells(edits);
  }

  private @Nullable List<TextEdit> checkedEdits(Block block, List<BlockEdit> changes) {
    boolean isPlainParagraph =
        passage.kind() == Passage.Kind.PARAGRAPH
            && passage.enclosure().cells().isEmpty()
            && Objects.equals(mayBecomeTitle, false);
    ExcerptBlock excerpt =
        isPlainParagraph
            ? ParagraphExcerpt.around(
                block, passage.content(), changes, "", part -> readAlone(block, part))
            : null;
    return excerpt != null
        ? excerpt.write(changes)
        : leastEscaped(block, withoutEmptyLines(block, changes));
  }

  private @Nullable ExcerptBlock readAlone(Block block, ParagraphExcerpt excerpt) {
    int start = excerpt.source().start();
    if (markup().bareValueAt(start) != null || markup().isInQuotedValue(start)) {
      return null;
    }
    Passage part = passage.within(excerpt.source());
    List<AsciidocLine> lines = AsciidocLine.allIn(source, start, excerpt.source().end());
    // A piece of a line may look like a list item or a block's attributes.
    if (lines.get(0).kind() != LineKind.PLAIN
        || lines.get(lines.size() - 1).kind() != LineKind.PLAIN) {
      return null;
    }
    BlockBuilder builder = new BlockBuilder(source);
    new InlineContent(part.content().of(source), part, includesAlt).addTo(builder, start);
    return ExcerptBlock.of(
        block, excerpt, builder.build(new AsciidocWriter(source, part, includesAlt, budget)));
  }

  private @Nullable List<TextEdit> leastEscaped(Block block, List<BlockEdit> changes) {
    Attempt attempt = attempt(block, changes, change -> AsciidocEscaping.NOTHING);
    if (isSound(block, attempt)) {
      return attempt.edits;
    }
    Map<BlockEdit, AsciidocEscaping> least = new HashMap<>();
    if ((long) changes.size() * passage.content().length() <= MOST_READ_SINGLY) {
      changes.forEach(change -> least.put(change, leastEscaping(block, change)));
    }
    // Marks that are harmless alone may pair up with those of another change.
    for (AsciidocEscaping floor :
        List.of(
            AsciidocEscaping.NOTHING, AsciidocEscaping.NAMED_MARKS, AsciidocEscaping.PASSTHROUGH)) {
      attempt =
          attempt(block, changes, change -> atLeast(least.getOrDefault(change, floor), floor));
      if (isAllowed(floor) && isSound(block, attempt)) {
        return attempt.edits;
      }
    }
    return null;
  }

  private static AsciidocEscaping atLeast(AsciidocEscaping own, AsciidocEscaping floor) {
    if (own == AsciidocEscaping.NOTHING || own == AsciidocEscaping.NAMED_MARKS) {
      return floor == AsciidocEscaping.NOTHING ? own : floor;
    }
    return floor == AsciidocEscaping.PASSTHROUGH
            && own != floor
            && own != AsciidocEscaping.QUOTED_VALUE
        ? AsciidocEscaping.EVERYTHING
        : own;
  }

  private AsciidocEscaping leastEscaping(Block block, BlockEdit change) {
    int indentation = Text.skipBack(block.text(), change.start(), 0, LineSyntax::isBlank);
    boolean startsLine = indentation == 0 || block.text().charAt(indentation - 1) == '\n';
    for (AsciidocEscaping escaping : AsciidocEscaping.values()) {
      if (escaping == AsciidocEscaping.GUARD_BEFORE && !startsLine) {
        continue;
      }
      if (isHarmless(block, change)
          || !budget.covers(passage.content().length())
          || (isAllowed(escaping)
              && isSound(block, attempt(block, List.of(change), any -> escaping)))) {
        return escaping;
      }
    }
    return AsciidocEscaping.NOTHING;
  }

  private boolean isAllowed(AsciidocEscaping escaping) {
    return escaping.isPlain() || !passage.is(Trait.NO_ESCAPES);
  }

  private Attempt attempt(
      Block block, List<BlockEdit> changes, Function<BlockEdit, AsciidocEscaping> escapings) {
    PassageMarkup markup = markup();
    Set<Span> toQuote = new LinkedHashSet<>();
    for (BlockEdit change : changes) {
      Span value = markup.bareValueAt(block.map().sourceStart(change.start()));
      if (value != null && escapings.apply(change) == AsciidocEscaping.QUOTED_VALUE) {
        toQuote.add(value);
      }
    }
    boolean avoidsMacro =
        passage.is(Trait.LEGACY)
            || passage.is(Trait.MAYBE_LEGACY)
            || passage.enclosure().reservesColon();
    List<BlockEdit> written = new ArrayList<>();
    List<BlockEdit> shown = new ArrayList<>();
    for (BlockEdit change : changes) {
      AsciidocEscaping.Escaped escaped = escapings.apply(change).escape(change.text(), avoidsMacro);
      int at = block.map().sourceStart(change.start());
      boolean isInQuotes = markup.isInQuotedValue(at) || toQuote.contains(markup.bareValueAt(at));
      boolean escapesQuotes = isInQuotes && escaped.reads().contains("\"");
      written.add(
          withText(
              change, escapesQuotes ? escaped.source().replace("\"", "\\\"") : escaped.source()));
      shown.add(withText(change, escaped.reads()));
    }
    List<TextEdit> edits = new ArrayList<>();
    Set<TextEdit> newTexts = new HashSet<>();
    toQuote.forEach(value -> edits.add(new TextEdit(value.start(), value.start(), "\"")));
    for (TextEdit placed : EditPlacement.of(block, written)) {
      TextEdit onOneLine = placed.withText(Text.unwrapped(placed.text()));
      edits.add(onOneLine);
      newTexts.add(onOneLine);
    }
    EmphasisRepair repair = EmphasisRepair.of(block, written, markup.emphasesTouchedBy(changes));
    edits.addAll(repair.edits);
    toQuote.forEach(value -> edits.add(new TextEdit(value.end(), value.end(), "\"")));
    edits.sort(TextEdit.IN_ORDER);
    return new Attempt(edits, newTexts, shown, markup.emphasisCount() - repair.removed.size());
  }

  /** Most passages are never edited, so their markup is not kept, but found again. */
  private PassageMarkup markup() {
    if (knownMarkup == null) {
      knownMarkup = new PassageMarkup(source, passage, includesAlt);
    }
    return knownMarkup;
  }

  private static BlockEdit withText(BlockEdit change, String text) {
    return new BlockEdit(change.start(), change.end(), text, change.position(), change.wrapper());
  }

  /**
   * A deletion that would leave a line empty, and so end the paragraph, takes a line break along.
   */
  private static List<BlockEdit> withoutEmptyLines(Block block, List<BlockEdit> changes) {
    List<BlockEdit> widened = new ArrayList<>(changes.size());
    int floor = 0;
    for (BlockEdit change : changes) {
      int start = change.start();
      boolean takesLine =
          change.text().isEmpty()
              && start > floor
              && block.text().charAt(start - 1) == '\n'
              && (change.end() == block.text().length()
                  || block.text().charAt(change.end()) == '\n');
      widened.add(takesLine ? new BlockEdit(start - 1, change.end(), "") : change);
      floor = change.end();
    }
    return widened;
  }

  private boolean isHarmless(Block block, BlockEdit change) {
    if (hasSensitiveMarks == null || mayBecomeTitle == null) {
      hasSensitiveMarks =
          Text.any(passage.content().of(source), c -> SENSITIVE_MARKS.indexOf(c) >= 0);
      mayBecomeTitle = LineCheck.mayBecomeTitle(source, passage);
    }
    String old = block.text().substring(change.start(), change.end());
    Span inSource = isWords(old) ? block.map().exactSource(change.start(), change.end()) : null;
    if (mayBecomeTitle
        || inSource == null
        || inSource.length() != old.length()
        || !isWords(change.text())) {
      return false;
    }
    int before = Text.before(source, inSource.start());
    int after = Text.at(source, inSource.end());
    if (isCellSeparator(inSource.end())) {
      return false;
    }
    if (!hasSensitiveMarks || (old.indexOf(' ') < 0 && change.text().indexOf(' ') < 0)) {
      // Before another mark, a word may be a list's marker, a symbol or the name of a macro.
      return isGap(after) || "\"_*#,.!?-/".indexOf(after) >= 0;
    }
    boolean endsClause = ",.".indexOf(after) >= 0 && isGap(Text.at(source, inSource.end() + 1));
    return isGap(before) && (isGap(after) || endsClause);
  }

  private boolean isCellSeparator(int offset) {
    return passage.enclosure().cells().stream()
        .anyMatch(cell -> source.startsWith(cell.separator(), offset));
  }

  private static boolean isGap(int c) {
    return c == Characters.NONE || c == ' ' || Characters.isLineBreak(c);
  }

  /** Letters and inner spaces, and more than the one letter that could number an item. */
  private static boolean isWords(String text) {
    return text.length() > 1
        && text.charAt(0) != ' '
        && text.charAt(text.length() - 1) != ' '
        && Text.all(text, c -> c == ' ' || Characters.isLetter(c));
  }

  private boolean isSound(Block block, Attempt attempt) {
    if (!budget.covers(passage.content().length()) || overlap(attempt.edits)) {
      return false;
    }
    String edited = TextEdit.splice(source, passage.content(), attempt.edits);
    budget.spend(Math.max(edited.length(), passage.lines().length()));
    if (!new LineCheck(source, passage).accepts(edited)) {
      return false;
    }
    InlineContent content = new InlineContent(edited, passage, includesAlt);
    BlockBuilder builder = new BlockBuilder(edited);
    content.addTo(builder, 0);
    Block reread = builder.build(MarkupWriter.PLAIN);
    String expected = textAfter(block, attempt.shown);
    return comparable(reread.text()).equals(comparable(expected))
        && content.emphases(0).size() == attempt.emphases
        && markup().keepsTargetsIn(content)
        && isNewTextInert(edited, content, attempt);
  }

  private static String textAfter(Block block, List<BlockEdit> changes) {
    return block.textAfter(new Span(0, block.text().length()), changes);
  }

  private boolean overlap(List<TextEdit> edits) {
    int end = passage.content().start();
    for (TextEdit edit : edits) {
      if (edit.start() < end) {
        return true;
      }
      end = edit.end();
    }
    return end > passage.content().end();
  }

  /**
   * A new mark may take the place of an old one, which then shows: the text alone does not tell.
   */
  private boolean isNewTextInert(String edited, InlineContent content, Attempt attempt) {
    int shift = -passage.content().start();
    for (TextEdit edit : attempt.edits) {
      Span written = new Span(edit.start() + shift, edit.start() + shift + edit.text().length());
      if (attempt.newTexts.contains(edit)
          && (content.hasMarksIn(written)
              || AsciidocEscaping.quotesBacktick(edited, written)
              || !AsciidocEscaping.guardsHold(edited, written))) {
        return false;
      }
      shift += edit.text().length() - (edit.end() - edit.start());
    }
    return true;
  }

  /** A new space may be written as the old gap, and objects that touch read as one. */
  private static String comparable(String text) {
    StringBuilder plain = new StringBuilder();
    char last = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = Characters.isSpace(text.charAt(i)) ? ' ' : text.charAt(i);
      if (c != last || (c != ' ' && c != Characters.OBJECT)) {
        plain.append(c);
      }
      last = c;
    }
    return Text.trim(plain.toString());
  }

  private @Nullable List<TextEdit> inCells(List<TextEdit> edits) {
    List<TextEdit> escaped = edits;
    for (TableCellSyntax cell : passage.enclosure().cells()) {
      escaped = escaped == null ? null : cell.escape(source, passage.content(), escaped);
    }
    return escaped;
  }

  /** The underline grows or shrinks with its title, at its end. */
  private @Nullable List<TextEdit> withUnderline(List<TextEdit> edits) {
    String title = TextEdit.splice(source, passage.lines(), edits).stripTrailing();
    AsciidocLine underline = LineCheck.lineAfter(source, passage.lines().end());
    int growth =
        title.codePointCount(0, title.length())
            - source.codePointCount(passage.lines().start(), passage.lines().end());
    int end = underline.end();
    List<TextEdit> all = inCells(edits);
    if (all == null || growth == 0) {
      return all;
    }
    all = new ArrayList<>(all);
    all.add(
        growth > 0
            ? new TextEdit(end, end, source.substring(end - 1, end).repeat(growth))
            : new TextEdit(Math.max(underline.start() + 1, end + growth), end, ""));
    return all;
  }
}
