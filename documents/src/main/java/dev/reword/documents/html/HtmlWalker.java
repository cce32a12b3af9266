package dev.reword.documents.html;

import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.HtmlElements;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jspecify.annotations.Nullable;

/** Walks parsed HTML and collects its blocks. */
final class HtmlWalker implements NodeFilter {
  private static final Pattern TAG_NAME = Pattern.compile("</?([A-Za-z][^\\s/>]*)");

  private final CollectedProse prose;
  private final String html;
  private final int shift;
  private final HtmlWriter syntax;
  private final int lastServerCodeEnd;
  private final HtmlText decoder = new HtmlText();
  private final HtmlAttributeReader attributeReader;
  private final Deque<Set<Zone>> zones = new ArrayDeque<>(List.of(Set.of()));
  private final Deque<String> languages = new ArrayDeque<>(List.of(""));
  private BlockBuilder block;

  /** Where the text of the open link starts in the block; negative outside links. */
  private int linkStart = -1;

  /** Where in the HTML the last tag, text or comment ends. */
  private int seen;

  private int serverCodeEnd;

  /** For HTML whose offsets, plus {@code shift}, are offsets in the source. */
  HtmlWalker(CollectedProse prose, String html, int shift, HtmlWriter syntax) {
    this.syntax = syntax;
    this.prose = prose;
    this.html = html;
    this.shift = shift;
    this.attributeReader = new HtmlAttributeReader(prose, html, shift, syntax);
    this.lastServerCodeEnd = html.contains("<?") ? html.lastIndexOf("?>") : -1;
    this.block = new BlockBuilder(prose.source());
  }

  /**
   * Adds all blocks and comments, and returns the tree, which for a whole document is empty.
   *
   * @param piece the part of the HTML that is source
   */
  Element walk(Span piece) {
    Element root = HtmlReader.parse(html);
    if (prose.outline().isWanted()) {
      root.traverse(new HtmlOutline(prose.outline(), piece, shift));
    }
    root.filter(this);
    endBlock();
    return root;
  }

  @Override
  public FilterResult head(Node node, int depth) {
    Range range = node.sourceRange();
    if (range.isTracked() && !range.isImplicit()) {
      breakAtDroppedTag(range.startPos());
      seen = Math.max(seen, range.endPos());
    }
    if (node instanceof Element element) {
      if (range.isTracked() && !range.isImplicit() && range.startPos() >= serverCodeEnd) {
        attributeReader.read(
            new Span(range.startPos(), range.endPos()), zones.element(), languages.element());
      }
      return open(element);
    }
    if (node instanceof TextNode text) {
      addText(text, range);
    } else if (html.startsWith("<?", range.startPos())) {
      passServerCode(range.startPos());
    } else if (node instanceof Comment comment) {
      addComment(comment);
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node instanceof Element element) {
      zones.pop();
      languages.pop();
      if (isLink(element)) {
        markLink();
        linkStart = -1;
      }
      addBoundary(element.normalName());
      Range end = element.endSourceRange();
      if (end.isTracked() && !end.isImplicit()) {
        breakAtDroppedTag(end.startPos());
        seen = Math.max(seen, end.endPos());
      }
      if (syntax == HtmlWriter.DOCUMENT) {
        // The tree shrinks as the blocks grow, so that the two need not fit in memory together.
        element.empty();
      }
    }
    return FilterResult.CONTINUE;
  }

  private void addComment(Comment comment) {
    Range range = comment.sourceRange();
    String text = comment.getData();
    if (text.contains("reword-") || text.contains("textlint-") || text.contains("vale ")) {
      prose
          .comments()
          .add(new IgnoreComments.Comment(text, range.startPos() + shift, range.endPos() + shift));
    }
  }

  /** To the parser, {@code <?php} ends at the first {@code >}, and the rest of the code is text. */
  private void passServerCode(int start) {
    if (start >= serverCodeEnd && start < lastServerCodeEnd) {
      serverCodeEnd = html.indexOf("?>", start) + "?>".length();
    }
  }

  private FilterResult open(Element element) {
    String name = element.normalName();
    Function<String, @Nullable String> attributes =
        key -> element.hasAttr(key) ? element.attr(key) : null;
    Set<Zone> inside = HtmlElements.zonesInside(name, attributes, zones.element());
    if (inside.contains(Zone.OPAQUE)) {
      if (HtmlElements.isBlock(name) || HtmlElements.isUnseen(name)) {
        addBoundary(name);
      } else {
        block.addObject();
      }
      element.nodeStream(Comment.class).forEach(this::addComment);
      return FilterResult.SKIP_ENTIRELY;
    }
    addBoundary(name);

    zones.push(inside);
    languages.push(HtmlElements.languageInside(attributes, languages.element()));
    if (isLink(element)) {
      linkStart = block.length();
    }
    return FilterResult.CONTINUE;
  }

  private void addText(TextNode node, Range range) {
    if (!range.isTracked() || node instanceof CDataNode || range.startPos() < serverCodeEnd) {
      block.addObject();
      return;
    }
    if (range.startPos() + shift < block.sourceEnd()) {
      endBlock();
    }
    int start = block.length();
    decoder.add(
        html, new Span(range.startPos(), range.endPos()), node.getWholeText(), shift, block);
    for (Zone zone : zones.element()) {
      block.mark(start, zone);
    }
    block.markLanguage(start, languages.element());
    Element parent = node.parentElement();
    if (parent != null && parent.hasAttr("class")) {
      block.markClasses(start, parent.attr("class"));
    }
  }

  private void addBoundary(String name) {
    if (HtmlElements.isBlock(name)) {
      endBlock();
    } else if (!HtmlElements.isTransparent(name) && block.length() > 0) {
      block.addBreak(' ');
    }
  }

  /** The parser drops tags that it has no place for, such as those of a cell without a table. */
  private void breakAtDroppedTag(int nextStart) {
    if (nextStart > seen && block.length() > 0) {
      Matcher tag = TAG_NAME.matcher(html).region(seen, nextStart);
      while (tag.find()) {
        String name = Text.lower(tag.group(1));
        if (HtmlElements.isBlock(name)) {
          endBlock();
        } else if (!HtmlElements.isTransparent(name)) {
          block.addBreak(' ');
        }
      }
    }
  }

  private void endBlock() {
    if (block.length() == 0) {
      return;
    }
    markLink();
    linkStart = Math.min(linkStart, 0);
    if (block.hasProse()) {
      prose.blocks().add(block.build(syntax));
    }
    block = new BlockBuilder(prose.source());
  }

  private void markLink() {
    if (linkStart >= 0) {
      block.markLink(linkStart);
    }
  }

  private static boolean isLink(Element element) {
    return element.normalName().equals("a") && element.hasAttr("href");
  }
}
