package dev.reword.documents.markdown;

import dev.reword.core.document.AddressFinder;
import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.html.EmbeddedHtml;
import dev.reword.documents.inline.Emphasis;
import dev.reword.documents.markdown.syntax.SiteMarkup;
import dev.reword.documents.markdown.syntax.SiteMarkupNode;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Delimited;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.jspecify.annotations.Nullable;

/** Collects the inline content of one paragraph, heading or cell. */
final class InlineWalker {
  static final char HARD_BREAK = '\u2028';

  private static final int LONGEST_ADDRESS = 2_000;

  private final String source;
  private final EmbeddedHtml html;
  private final BlockBuilder block;
  private final List<Emphasis> emphases = new ArrayList<>();

  /** Where the source that has been read ends. */
  private int position;

  InlineWalker(String source, EmbeddedHtml html) {
    this.source = source;
    this.html = html;
    this.block = new BlockBuilder(source);
  }

  /** The block, or null if it has no prose. */
  @Nullable Block read(Node node, LeafBlock leaf, ReparseCheck reparseCheck) {
    Node first = node.getFirstChild();
    if (first == null || first.getSourceSpans().isEmpty()) {
      return null;
    }
    int start = NodeSource.spanOf(first).start();
    int afterMark = leaf.afterOpeningMark(source, NodeSource.spanOf(first));
    position = afterMark;
    addChildren(node);
    if (!block.hasProse()) {
      return null;
    }
    if (leaf == LeafBlock.HEADING || leaf == LeafBlock.UNDERLINED_HEADING) {
      block.mark(0, Zone.HEADING);
      if (!NodeSource.hasOwnId(node)) {
        NodeSource.titlesOf(node, source).forEach(block::markAnchor);
      }
    } else if (node instanceof TableCell cell && cell.isHeader()) {
      block.mark(0, Zone.TABLE_HEADER);
    }
    LeafBlock rest = afterMark > start ? LeafBlock.PARAGRAPH : leaf;
    return block.build(
        new MarkdownWriter(rest, new Span(afterMark, position), emphases, reparseCheck));
  }

  List<Emphasis> emphases() {
    return emphases;
  }

  private void addChildren(Node parent) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
        addLineBreak(node);
      } else if (node.getSourceSpans().isEmpty()) {
        block.addObject();
      } else {
        add(node, NodeSource.spanOf(node));
      }
    }
  }

  private void add(Node node, Span span) {
    int start = block.length();
    int end = span.end();
    if (node instanceof org.commonmark.node.Text text) {
      end = MarkdownText.add(source, span, position, text.getLiteral(), block);
      markZones(start);
    } else if (node instanceof Delimited && continuesAddress(span.start())) {
      block.addObject();
    } else if (node instanceof Delimited delimited) {
      Span opener = new Span(span.start(), span.start() + delimited.getOpeningDelimiter().length());
      position = opener.end();
      addChildren(node);
      Span closer = new Span(end - delimited.getClosingDelimiter().length(), end);
      emphases.add(new Emphasis(start, block.length(), opener, closer));
    } else if (node instanceof Link && source.charAt(span.start()) == '[') {
      addLink(node, span);
    } else if (node instanceof HtmlInline inline) {
      html.addInline(inline.getLiteral(), span, block);
    } else if (node instanceof SiteMarkupNode site) {
      addSiteMarkup(site.markup().kind(), span);
    } else if (node instanceof FootnoteReference) {
      block.addBreak(' ');
    } else {
      block.addObject();
    }
    position = Math.max(position, end);
  }

  private void addSiteMarkup(SiteMarkup.Kind kind, Span span) {
    switch (kind) {
      case OBJECT -> block.addObject();
      case HIDDEN, ID -> block.addBreak(' ');
      case TAG -> addComponentTag(span);
    }
  }

  /** A component without children shows something, as an image does. */
  private void addComponentTag(Span span) {
    String tag = span.of(source);
    boolean isElement = Characters.isSmall(Text.at(tag, tag.startsWith("</") ? 2 : 1));
    if (isElement && tag.endsWith(">") && !tag.contains("{")) {
      html.addInline(tag, span, block);
    } else if (tag.endsWith("/>")) {
      block.addObject();
    } else {
      block.addBreak(' ');
    }
  }

  /** The underscores of ./src/__tests__/a.js parse as emphasis, but belong to the path. */
  private boolean continuesAddress(int offset) {
    if (Text.before(source, offset) != '/') {
      return false;
    }
    int start =
        Text.skipBack(
            source, offset, Math.max(0, offset - LONGEST_ADDRESS), c -> !Characters.isSpace(c));
    String probe = source.substring(start, offset) + "x";
    return AddressFinder.in(probe, new Span(0, probe.length()), List.of()).stream()
        .anyMatch(address -> address.end() == probe.length());
  }

  private void addLink(Node link, Span span) {
    int start = block.length();
    position = span.start() + 1;
    addChildren(link);
    String afterText = source.substring(source.indexOf(']', position), span.end());
    if (afterText.equals("]") || afterText.equals("][]")) {
      // The text is also the label of the link's definition.
      block.mark(start, Zone.OPAQUE);
    }
    block.markLink(start);
  }

  /** The break takes in the spaces before it and the marks that continue a quote or list. */
  private void addLineBreak(Node lineBreak) {
    int nextLine = Lines.afterBreak(source, Lines.endOfLine(source, position));
    Node next = lineBreak.getNext();
    int end =
        next != null && !next.getSourceSpans().isEmpty()
            ? NodeSource.spanOf(next).start()
            : Text.skip(source, nextLine, source.length(), MarkdownText::isContinuation);
    int start = block.length();
    if (lineBreak instanceof HardLineBreak) {
      block.addBreak(HARD_BREAK);
    } else {
      block.addDecoded("\n", position, end);
      markZones(start);
    }
    position = end;
  }

  private void markZones(int start) {
    for (Zone zone : html.zones()) {
      block.mark(start, zone);
    }
    block.markLanguage(start, html.language());
  }
}
