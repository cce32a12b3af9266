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
    return textOf(node, source, /* withCodes= */ true);
  }

  /**
   * The texts of which sites make a heading's anchor. Some keep the codes of icons, roles and
   * shortcodes, and some drop them.
   */
  static List<String> titlesOf(Node heading, String source) {
    String full = textOf(heading, source);
    String bare = textOf(heading, source, /* withCodes= */ false);
    return bare.equals(full) ? List.of(full) : List.of(full, bare);
  }

  private static String textOf(Node node, String source, boolean withCodes) {
    StringBuilder text = new StringBuilder();
    appendText(node, source, withCodes, text);
    return Text.trim(text.toString());
  }

  static boolean hasOwnId(Node heading) {
    return heading.getLastChild() instanceof SiteMarkupNode site
        && site.markup().kind() == SiteMarkup.Kind.ID;
  }

  private static void appendText(Node parent, String source, boolean withCodes, StringBuilder all) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof org.commonmark.node.Text text) {
        all.append(text.getLiteral());
      } else if (node instanceof Code code) {
        all.append(code.getLiteral());
      } else if (node instanceof SoftLineBreak) {
        all.append(' ');
      } else if (node instanceof SiteMarkupNode site) {
        SiteMarkup markup = site.markup();
        boolean isCode = ":{".indexOf(source.charAt(markup.start())) >= 0;
        all.append(
            source,
            markup.start(),
            markup.kind() == SiteMarkup.Kind.OBJECT && (withCodes || !isCode)
                ? Math.min(markup.end(), spanOf(node).end())
                : markup.start());
      } else if (!(node instanceof Image)) {
        appendText(node, source, withCodes, all);
      }
    }
  }
}
