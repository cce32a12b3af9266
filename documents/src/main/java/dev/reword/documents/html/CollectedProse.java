package dev.reword.documents.html;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.MarkupElement;
import dev.reword.core.document.SourceLayout;
import dev.reword.core.text.Span;
import dev.reword.documents.outline.OutlineCollector;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The blocks and comments that have been found in a source so far.
 *
 * @param extra the text that counts as prose on request
 */
public record CollectedProse(
    String source,
    Set<ExtraText> extra,
    List<Block> blocks,
    List<IgnoreComments.Comment> comments,
    OutlineCollector outline) {
  public CollectedProse(String source) {
    this(source, Set.of());
  }

  public CollectedProse(String source, Set<ExtraText> extra) {
    this(source, extra, new ArrayList<>(), new ArrayList<>(), OutlineCollector.of(extra));
  }

  public Document toDocument() {
    return new Document(
        blocks,
        new IgnoreComments(source, comments),
        SourceLayout.FREE,
        outline.build(source, blocks));
  }

  /** Adds the text of an attribute where it is of use. */
  void addAttribute(String name, Span place, Block block) {
    boolean isAlt = name.equals("alt");
    if (extra.contains(ExtraText.ALT)) {
      blocks.add(block);
      outline.add(isAlt ? MarkupElement.ALT : MarkupElement.LABEL, place.start(), place.end());
    } else if (isAlt) {
      outline.addOtherText(block);
      outline.add(MarkupElement.ALT, place.start(), place.end());
    }
  }

  /** Whether the text in attributes is of use, as prose or to the outline. */
  boolean needsAttributes() {
    return extra.contains(ExtraText.ALT) || outline.isWanted();
  }
}
