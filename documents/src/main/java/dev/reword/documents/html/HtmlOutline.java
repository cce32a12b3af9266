package dev.reword.documents.html;

import dev.reword.core.document.HtmlElements;
import dev.reword.core.text.Span;
import dev.reword.documents.outline.OutlineCollector;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.select.NodeVisitor;

/**
 * Adds the elements of parsed HTML to an outline.
 *
 * @param piece the part of the HTML that is source. In Markdown, the tags before it are those that
 *     earlier pieces have left open, and what is still open after it holds the Markdown that
 *     follows
 * @param shift what makes an offset in the HTML one in the source
 */
record HtmlOutline(OutlineCollector outline, Span piece, int shift) implements NodeVisitor {
  @Override
  public void head(Node node, int depth) {
    if (node instanceof Element element
        && isWritten(element)
        && element.sourceRange().startPos() >= piece.start()) {
      outline.open(
          element.normalName(), element.attr("class"), element.sourceRange().startPos() + shift);
    }
  }

  @Override
  public void tail(Node node, int depth) {
    if (node instanceof Element element && isWritten(element)) {
      Range endTag = element.endSourceRange();
      int end = endTag.isTracked() ? endTag.endPos() : Integer.MAX_VALUE;
      if (end <= piece.end() || element.nameIs("p")) {
        outline.close(element.normalName(), Math.min(end, piece.end()) + shift);
      }
    }
  }

  private static boolean isWritten(Element element) {
    Range range = element.sourceRange();
    return range.isTracked() && !range.isImplicit() && !HtmlElements.isVoid(element.normalName());
  }
}
