package dev.reword.documents.rst;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.EditPlacement;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.text.Characters;
import dev.reword.core.text.EditedText;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.inline.ExcerptBlock;
import dev.reword.documents.inline.ParagraphExcerpt;
import dev.reword.documents.inline.ReparseBudget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes text into one text element. For one thread.
 *
 * <p>Unless words take the place of words, the edits are made to the element's joined lines, which
 * are then read again. Changes that spoil the markup get more escapes, or are not made.
 */
final class RstWriter implements MarkupWriter {
  private static final String SAFE_BEFORE = " \n\"“";
  private static final String CLOSING_MARKS = ".,;:!?)\"”";

  private final TextElement element;
  private final boolean givesNames;
  private final ReferenceNames names;
  private final ReparseBudget budget;

  RstWriter(TextElement element, boolean givesNames, ReferenceNames names, ReparseBudget budget) {
    this.element = element;
    this.givesNames = givesNames;
    this.names = names;
    this.budget = budget;
  }

  @Override
  public @Nullable List<TextEdit> write(Block block, List<BlockEdit> changes) {
    boolean isHarmless =
        isPlainParagraph(block.source())
            && changes.stream().allMatch(change -> swapsWords(block, change));
    List<TextEdit> edits =
        isHarmless ? EditPlacement.of(block, changes) : checkedEdits(block, changes);
    DrawnTable table = element.context().table();
    return edits == null || (table != null && !edits.stream().allMatch(table::canFit))
        ? null
        : edits;
  }

  /** Whether the lengths of its words and what they say matter to no markup. */
  private boolean isPlainParagraph(String source) {
    List<SourceLine> lines = element.lines();
    return !givesNames
        && element.kind() != TextElement.Kind.TITLE
        && "-+/".indexOf(source.charAt(lines.get(0).start())) < 0
        && (lines.size() == 1 || !LineMarker.isAdornment(source, lines.get(1)));
  }

  private static boolean swapsWords(Block block, BlockEdit change) {
    String text = block.text();
    int before = Text.before(text, change.start());
    // A first word with a mark after it could become an enumerator.
    int after =
        change.start() == 0
            ? change.end()
            : Text.skip(text, change.end(), text.length(), c -> CLOSING_MARKS.indexOf(c) >= 0);
    return (before == Characters.NONE || SAFE_BEFORE.indexOf(before) >= 0)
        && (after == text.length() || Characters.isSpace(text.charAt(after)))
        && isOnlyWords(change.text())
        && isOnlyWords(text.substring(change.start(), change.end()))
        && block.map().pieceAt(change.start()).isVerbatim()
        && block.map().pieceAt(change.start()).end() >= change.end();
  }

  private static boolean isOnlyWords(String text) {
    return Characters.isLetter(Text.at(text, 0))
        && Characters.isLetter(Text.before(text, text.length()))
        && Text.all(text, c -> Characters.isLetterOrDigit(c) || " '’-".indexOf(c) >= 0);
  }

  private @Nullable List<TextEdit> checkedEdits(Block block, List<BlockEdit> changes) {
    List<SourceLine> lines = element.lines();
    Span content = new Span(lines.get(0).start(), lines.get(lines.size() - 1).end());
    boolean isInTable = element.context().table() != null;
    ExcerptBlock excerpt =
        element.kind() == TextElement.Kind.PARAGRAPH && !isInTable
            ? ParagraphExcerpt.around(block, content, changes, "", part -> readAlone(block, part))
            : null;
    if (excerpt != null) {
      return excerpt.write(changes);
    }
    int length = isInTable ? block.text().length() : content.length();
    if (!budget.covers(length)) {
      return null;
    }
    String source = block.source();
    InlineText old = InlineText.alone(element.joined(source), element.kind());
    InlineRevision revision = new InlineRevision(old, element, changes);
    LineRepair lineRepair = new LineRepair(source, element, old.text());
    for (RstEscaper escaper : RstEscaper.values()) {
      budget.spend(length);
      EditedText edited = lineRepair.repaired(revision.attempt(escaper));
      InlineText revised = InlineText.alone(edited.text(), element.kind());
      if (revision.readsAsIntended(revised) && lineRepair.keepsBlock(edited.text())) {
        return keepsNamesApart(old, revised)
            ? LinePlacement.inSource(source, element, old.text(), edited)
            : null;
      }
    }
    return null;
  }

  private @Nullable ExcerptBlock readAlone(Block block, ParagraphExcerpt excerpt) {
    TextElement part = element.within(block.source(), excerpt.source());
    // Whether two lines may be joined depends on what follows the whole paragraph.
    if (part.lines().size() == 2) {
      return null;
    }
    RstWriter writer = new RstWriter(part, givesNames, names, budget);
    return ExcerptBlock.of(
        block, excerpt, InlineText.of(block.source(), part).builder().build(writer));
  }

  private boolean keepsNamesApart(InlineText old, InlineText revised) {
    List<InlineMarkup> oldLinks = namedLinks(old);
    List<InlineMarkup> links = namedLinks(revised);
    for (int i = 0; i < links.size(); i++) {
      String name = ReferenceNames.nameOf(links.get(i), revised);
      if (!name.equals(ReferenceNames.nameOf(oldLinks.get(i), old))
          && !names.isFreeForLink(name, links.get(i).target())) {
        return false;
      }
    }
    if (element.kind() != TextElement.Kind.TITLE) {
      return true;
    }
    String title = ReferenceNames.folded(revised.shown());
    return title.equals(ReferenceNames.folded(old.shown())) || names.isFreeForTitle(title);
  }

  private static List<InlineMarkup> namedLinks(InlineText text) {
    return text.markup().stream()
        .filter(markup -> markup.kind() == InlineMarkup.Kind.NAMED_LINK)
        .toList();
  }
}
