package dev.reword.documents.markdown;

import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.markdown.syntax.SiteMarkup;
import dev.reword.documents.markdown.syntax.SiteMarkupNode;
import java.util.List;
import org.commonmark.node.Code;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;

/** What the parser's nodes say of their source. */
final class NodeSource {
  private NodeSource() {}

  /** From the start of its first line to the end of its last. It must have source spans. */
  static Span spanOf(Node node) {
    List<SourceSpan> lines = node.getSourceSpans();
    SourceSpan last = lines.get(lines.size() - 1);
    return new Span(lines.get(0).getInputIndex(), last.getInputIndex() + last.getLength());
  }

  /** The text in a node as a reader sees it, code included. */
  static String textOf(Node node, String source) {
    StringBuilder text = new StringBuilder();
    appendText(node, source, text);
    return Text.trim(text.toString());
  }

  static boolean hasOwnId(Node heading) {
    return heading.getLastChild() instanceof SiteMarkupNode site
        && site.markup().kind() == SiteMarkup.Kind.ID;
  }

  private static void appendText(Node parent, String source, StringBuilder all) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof org.commonmark.node.Text text) {
        all.append(text.getLiteral());
      } else if (node instanceof Code code) {
        all.append(code.getLiteral());
      } else if (node instanceof SoftLineBreak) {
        all.append(' ');
      } else if (node instanceof SiteMarkupNode site) {
        SiteMarkup markup = site.markup();
        all.append(
            source,
            markup.start(),
            markup.kind() == SiteMarkup.Kind.OBJECT
                ? Math.min(markup.end(), spanOf(node).end())
                : markup.start());
      } else if (!(node instanceof Image)) {
        appendText(node, source, all);
      }
    }
  }
}
