package dev.reword.documents.markdown;

import dev.reword.core.document.Block;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.MarkupElement;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.frontmatter.FrontMatter;
import dev.reword.documents.html.CollectedProse;
import dev.reword.documents.html.EmbeddedHtml;
import dev.reword.documents.inline.Emphasis;
import dev.reword.documents.markdown.syntax.ContainerTitle;
import dev.reword.documents.markdown.syntax.FoundSyntax;
import dev.reword.documents.markdown.syntax.SiteParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.jspecify.annotations.Nullable;

/** Walks the block structure of parsed Markdown and collects what holds prose. */
final class BlockWalker {
  private static final int LONGEST_TITLE = 200;

  private final CollectedProse prose;
  private final SiteParser parser;
  private final EmbeddedHtml html;
  private final ReparseCheck reparseCheck;

  /** Null unless an outline is wanted. */
  private final @Nullable MarkdownOutline elements;

  /**
   * What is a link in brackets: the labels of definitions, and to Pandoc the titles of headings.
   */
  private final Set<String> linkNames = new HashSet<>();

  private @Nullable Node lastScannedRow;
  private String lastOutline = "";

  BlockWalker(CollectedProse prose, boolean isMdx) {
    this.prose = prose;
    this.parser = new SiteParser(prose.source(), isMdx);
    this.html = new EmbeddedHtml(prose);
    this.reparseCheck = new ReparseCheck(prose.source().length(), isMdx);
    this.elements =
        prose.outline().isWanted()
            ? new MarkdownOutline(prose, image -> descriptionOf(image, LeafBlock.TITLE))
            : null;
  }

  CollectedProse walk(FrontMatter frontMatter) {
    Node document = parser.parse(frontMatter.end());
    if (prose.extra().contains(ExtraText.FRONT_MATTER)) {
      frontMatter.values().forEach(this::addUnparsed);
    }
    visit(document);
    if (elements != null) {
      elements.finish();
      frontMatter.addTo(prose.outline());
    }
    FoundSyntax found = parser.found();
    prose.comments().addAll(found.comments());
    List<Span> spans = new ArrayList<>(found.protectedSpans());
    found
        .unparsedDefinitions()
        .forEach(label -> linkNames.add(lettersOf(label.of(prose.source()))));
    found.undefinedLabels().stream().filter(this::isLinkName).forEach(spans::add);
    prose.blocks().replaceAll(new ProtectedSource(spans)::protect);
    prose.blocks().replaceAll(ProtectedSource::protectLiterals);
    return prose;
  }

  private boolean isLinkName(Span label) {
    return label.length() <= LONGEST_TITLE
        && linkNames.contains(lettersOf(label.of(prose.source())));
  }

  private static String lettersOf(String title) {
    return Text.lower(Text.only(title, Characters::isLetterOrDigit));
  }

  private void addUnparsed(@Nullable Block block) {
    if (block != null) {
      parser.protectSyntaxIn(
          new Span(block.map().sourceStart(0), block.map().sourceEnd(block.text().length())));
      prose.blocks().add(block);
    }
  }

  /** The outline of the last paragraph, heading or cell that was read. */
  String lastOutline() {
    return lastOutline;
  }

  /** What a block is apart from its text. */
  static String outline(LeafBlock leaf, List<Emphasis> emphases) {
    return leaf.parsedAlone() + Emphasis.nesting(emphases);
  }

  private void visit(Node node) {
    if (elements != null) {
      elements.addBlock(node);
    }
    if (node instanceof Paragraph) {
      addLeaf(node, kindOfParagraph(node));
    } else if (node instanceof Heading) {
      addLeaf(
          node,
          node.getSourceSpans().size() > 1 ? LeafBlock.UNDERLINED_HEADING : LeafBlock.HEADING);
    } else if (node instanceof ContainerTitle) {
      addLeaf(node, LeafBlock.TITLE);
    } else if (node instanceof TableCell) {
      addLeaf(node, isBare(node) ? LeafBlock.BARE_CELL : LeafBlock.CELL);
    } else if (node instanceof HtmlBlock) {
      List<Span> lines = new ArrayList<>();
      for (SourceSpan line : node.getSourceSpans()) {
        lines.add(new Span(line.getInputIndex(), line.getInputIndex() + line.getLength()));
      }
      int known = prose.blocks().size();
      html.addBlock(lines);
      HtmlHeadings.markAnchors(
          prose.blocks().subList(known, prose.blocks().size()), NodeSource.spanOf(node));
      parser.protectSyntaxIn(NodeSource.spanOf(node));
    } else if (node instanceof LinkReferenceDefinition definition) {
      reparseCheck.define(definition.getLabel());
      linkNames.add(lettersOf(definition.getLabel()));
      addTitle(node, 0, definition.getTitle());
    } else {
      if (node instanceof FootnoteDefinition footnote) {
        reparseCheck.define("^" + footnote.getLabel());
      }
      for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
        visit(child);
      }
    }
  }

  private boolean isBare(Node cell) {
    List<SourceSpan> row = cell.getParent().getSourceSpans();
    if (cell.getPrevious() != null || row.isEmpty()) {
      return false;
    }
    String source = prose.source();
    int start = Text.skip(source, row.get(0).getInputIndex(), source.length(), Characters::isBlank);
    return Text.at(source, start) != '|';
  }

  /** Whether a block starts on the line after the one on which another ends. */
  private static boolean follows(Node block, Node above) {
    List<SourceSpan> lines = above.getSourceSpans();
    return !lines.isEmpty()
        && !block.getSourceSpans().isEmpty()
        && block.getSourceSpans().get(0).getLineIndex()
            == lines.get(lines.size() - 1).getLineIndex() + 1;
  }

  private static LeafBlock kindOfParagraph(Node paragraph) {
    if (paragraph.getPrevious() == null && paragraph.getParent() instanceof ListItem item) {
      Node above = item.getPrevious() == null ? item.getParent().getPrevious() : null;
      boolean followsParagraph =
          above instanceof Paragraph || above instanceof LinkReferenceDefinition;
      return followsParagraph ? LeafBlock.LIST_START : LeafBlock.ITEM_START;
    }
    if (paragraph.getPrevious() instanceof LinkReferenceDefinition above
        && follows(paragraph, above)) {
      return LeafBlock.AFTER_DEFINITION;
    }
    boolean startsQuote =
        paragraph.getPrevious() == null && paragraph.getParent() instanceof BlockQuote;
    return startsQuote ? LeafBlock.QUOTE_START : LeafBlock.PARAGRAPH;
  }

  private void addLeaf(Node node, LeafBlock leaf) {
    InlineWalker inline = new InlineWalker(prose.source(), html);
    Block block = inline.read(node, leaf, reparseCheck);
    lastOutline = outline(leaf, inline.emphases());
    if (node instanceof Heading) {
      linkNames.add(lettersOf(NodeSource.textOf(node, prose.source())));
    }
    if (block != null) {
      prose.blocks().add(block);
    }
    if (block != null && leaf.isCell()) {
      protectAcrossCells(node.getParent(), block.text());
    }
    if (prose.extra().contains(ExtraText.ALT) && html.zones().isEmpty()) {
      addAlternativeText(node, leaf);
    }
    if (elements != null) {
      elements.addInline(node);
    }
    html.endParagraph();
    // The tree shrinks as the blocks grow, so a large document is never held twice.
    while (node.getFirstChild() != null) {
      node.getFirstChild().unlink();
    }
  }

  /** To some sites, a bar in a code span, a wiki link or an attribute ends no cell. */
  private void protectAcrossCells(Node row, String cellText) {
    if (!row.equals(lastScannedRow)
        && !row.getSourceSpans().isEmpty()
        && (cellText.contains("`") || cellText.contains("[[") || cellText.contains("=\""))) {
      lastScannedRow = row;
      parser.protectSyntaxIn(NodeSource.spanOf(row));
    }
  }

  private void addAlternativeText(Node parent, LeafBlock leaf) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof Image image && !node.getSourceSpans().isEmpty()) {
        addDescription(image, leaf);
        addTitle(node, 1, image.getTitle());
      } else {
        addAlternativeText(node, leaf);
        addTitle(node, 1, node instanceof Link link ? link.getTitle() : null);
      }
    }
  }

  /** A description that is also the label of the image's definition is left alone. */
  private void addDescription(Image image, LeafBlock leaf) {
    String source = prose.source();
    int end = NodeSource.spanOf(image).end();
    Node last = image.getLastChild();
    boolean isLabel =
        last == null
            || last.getSourceSpans().isEmpty()
            || source.startsWith("[]", end - 2)
            || NodeSource.spanOf(last).end() >= end - 1;
    Block block = isLabel ? null : descriptionOf(image, leaf);
    if (block != null) {
      prose.blocks().add(block);
    }
  }

  private @Nullable Block descriptionOf(Image image, LeafBlock leaf) {
    return new InlineWalker(prose.source(), new EmbeddedHtml(new CollectedProse(prose.source())))
        .read(image, leaf.isCell() ? LeafBlock.CELL : LeafBlock.TITLE, reparseCheck);
  }

  /** The title stands so many characters before the end of its node. */
  private void addTitle(Node node, int beforeEnd, @Nullable String title) {
    if (title != null
        && prose.extra().contains(ExtraText.ALT)
        && !node.getSourceSpans().isEmpty()) {
      int end = NodeSource.spanOf(node).end();
      if (beforeEnd == 0 || Text.before(prose.source(), end) == ')') {
        Block block = LinkTitle.before(prose.source(), end - beforeEnd, title);
        addUnparsed(block);
        if (block != null) {
          prose.outline().add(MarkupElement.LABEL, block.map().sourceStart(0), end - beforeEnd);
        }
      }
    }
  }
}
