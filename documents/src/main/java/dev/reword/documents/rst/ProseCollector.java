package dev.reword.documents.rst;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.Document;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.Outline;
import dev.reword.core.document.Region;
import dev.reword.core.document.SourceLayout;
import dev.reword.core.document.Zone;
import dev.reword.documents.inline.ReparseBudget;
import dev.reword.documents.outline.OutlineCollector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the blocks of a document out of its text elements. */
final class ProseCollector implements BodyListener {
  /** The text of a link, which is no prose if the document turns out to use it as a name. */
  private record LinkName(String name, Region text) {}

  private final String source;
  private final boolean readsAltText;
  private final List<Block> blocks = new ArrayList<>();
  private final List<IgnoreComments.Comment> comments = new ArrayList<>();
  private final List<DrawnTable> tables = new ArrayList<>();
  private final Map<Integer, List<LinkName>> linkNames = new HashMap<>();
  private final ReferenceNames names = new ReferenceNames();
  private final ReparseBudget budget;

  /** The labels since the last text, which are those of the next title. */
  private final Set<String> labels = new HashSet<>();

  /** Null unless an outline is wanted. */
  private final @Nullable RstOutline outline;

  ProseCollector(String source, Set<ExtraText> extra) {
    this.source = source;
    this.readsAltText = extra.contains(ExtraText.ALT);
    OutlineCollector elements = OutlineCollector.of(extra);
    outline = elements.isWanted() ? new RstOutline(source, elements) : null;
    budget = new ReparseBudget(source.length());
  }

  @Override
  public void text(TextElement element) {
    if (element.kind() == TextElement.Kind.ALT_TEXT && !readsAltText) {
      if (outline != null && element.context().isProse()) {
        outline.addOtherText(element);
      }
      return;
    }
    InlineText text = InlineText.of(source, element);
    names.add(text, element.kind());
    if (outline != null) {
      outline.addText(element, text);
    }
    if (element.context().isProse() && text.hasProse()) {
      markZones(text, element);
      boolean givesNames = noteLinkNames(text);
      blocks.add(text.builder().build(new RstWriter(element, givesNames, names, budget)));
    }
    if (!labels.isEmpty()) {
      labels.clear();
    }
  }

  private void markZones(InlineText text, TextElement element) {
    BlockBuilder block = text.builder();
    if (element.kind() == TextElement.Kind.TITLE) {
      block.mark(0, Zone.HEADING);
      String title = text.shown();
      // A label of the same name takes over the title's anchor and the references to it.
      if (!labels.contains(ReferenceNames.folded(title))) {
        block.markAnchor(title);
      }
    } else if (element.kind() == TextElement.Kind.GLOSSARY_TERM) {
      block.markAnchor(SectionLinkCollector.TERM_PREFIX + text.shown());
    } else if (element.context().isHeader()) {
      block.mark(0, Zone.TABLE_HEADER);
    }
  }

  private boolean noteLinkNames(InlineText text) {
    for (InlineText.Enclosure link : text.enclosures()) {
      if (link.markup().kind() == InlineMarkup.Kind.NAMED_LINK) {
        Region region = new Region(link.start(), link.end(), Zone.OPAQUE);
        linkNames
            .computeIfAbsent(blocks.size(), index -> new ArrayList<>())
            .add(new LinkName(ReferenceNames.nameOf(link.markup(), text), region));
      }
    }
    return linkNames.containsKey(blocks.size());
  }

  @Override
  public void target(String name, String destination, int start) {
    names.addTarget(name, destination);
    if (destination.isEmpty()) {
      labels.add(name);
    }
  }

  @Override
  public void element(String name, Body body, BodyContext context) {
    if (outline != null) {
      outline.add(name, body, context);
    }
  }

  @Override
  public void listItem(boolean isNumbered, Body item, BodyContext context) {
    if (outline != null) {
      outline.addItem(isNumbered, item, context);
    }
  }

  @Override
  public void directive(String name, Body all, BodyContext context) {
    if (outline != null) {
      outline.addDirective(name, all, context);
    }
  }

  @Override
  public void comment(IgnoreComments.Comment comment) {
    comments.add(comment);
  }

  @Override
  public void table(DrawnTable table) {
    tables.add(table);
  }

  Document toDocument() {
    linkNames.forEach(
        (index, links) -> {
          List<Region> used =
              links.stream().filter(link -> names.isUsed(link.name)).map(LinkName::text).toList();
          blocks.set(index, blocks.get(index).withRegions(used));
        });
    return new Document(
        blocks,
        new IgnoreComments(source, comments),
        tables.isEmpty() ? SourceLayout.FREE : new TableLayout(tables),
        outline == null ? Outline.NONE : outline.build(blocks));
  }
}
