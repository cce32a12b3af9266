package dev.reword.documents.markdown;

import dev.reword.core.document.Block;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.html.CollectedProse;
import dev.reword.documents.html.EmbeddedHtml;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Walks the block structure of parsed Markdown and collects what holds prose. */
final class BlockWalker {
  /** Deeper markup is read as text. That also bounds the recursion here and in the parser. */
  private static final int MAX_NESTING = 100;

  private static final Parser PARSER =
      Parser.builder()
          .extensions(
              List.of(
                  TablesExtension.create(),
                  StrikethroughExtension.create(),
                  FootnotesExtension.create()))
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .maxOpenBlockParsers(MAX_NESTING)
          .maxInlineNesting(MAX_NESTING)
          .build();

  private final CollectedProse prose;
  private final int bodyStart;
  private final EmbeddedHtml html;
  private final ReparseCheck reparseCheck;
  private String lastOutline = "";

  BlockWalker(String source, int bodyStart) {
    this.prose = new CollectedProse(source);
    this.bodyStart = bodyStart;
    this.html = new EmbeddedHtml(prose);
    this.reparseCheck = new ReparseCheck(source.length());
  }

  CollectedProse walk() {
    try {
      visit(PARSER.parseReader(new ParserInput(prose.source(), bodyStart)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return prose;
  }

  /** The outline of the last paragraph, heading or cell that was read. */
  String lastOutline() {
    return lastOutline;
  }

  /** What a block is apart from its text. */
  static String outline(LeafBlock leaf, List<Emphasis> emphases) {
    return (leaf == LeafBlock.LIST_START ? LeafBlock.ITEM_START : leaf)
        + Emphasis.nesting(emphases);
  }

  private void visit(Node node) {
    if (node instanceof Paragraph) {
      addLeaf(node, kindOfParagraph(node));
    } else if (node instanceof Heading) {
      addLeaf(
          node,
          node.getSourceSpans().size() > 1 ? LeafBlock.UNDERLINED_HEADING : LeafBlock.HEADING);
    } else if (node instanceof TableCell) {
      addLeaf(node, isBare(node) ? LeafBlock.BARE_CELL : LeafBlock.CELL);
    } else if (node instanceof HtmlBlock) {
      List<Span> lines = new ArrayList<>();
      for (SourceSpan line : node.getSourceSpans()) {
        lines.add(new Span(line.getInputIndex(), line.getInputIndex() + line.getLength()));
      }
      html.addBlock(lines);
    } else if (node instanceof LinkReferenceDefinition definition) {
      reparseCheck.define(definition.getLabel());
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
    html.endParagraph();
    // The tree shrinks as the blocks grow, so a large document is never held twice.
    while (node.getFirstChild() != null) {
      node.getFirstChild().unlink();
    }
    if (block != null) {
      prose.blocks().add(block);
    }
  }
}
