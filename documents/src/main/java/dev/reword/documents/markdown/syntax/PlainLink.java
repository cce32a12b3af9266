package dev.reword.documents.markdown.syntax;

import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkProcessor;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * The links and images of CommonMark. When the parser itself wraps a text that has no delimiter of
 * emphasis, it goes through all earlier delimiters of the paragraph, and so takes quadratic time.
 */
final class PlainLink implements LinkProcessor {
  private static final String DELIMITERS = "*_~=";

  @Override
  public @Nullable LinkResult process(LinkInfo link, Scanner scanner, InlineParserContext context) {
    if (link.destination() != null) {
      return to(link.destination(), link.title(), link, scanner.position());
    }
    String label =
        link.label() == null || link.label().isEmpty() ? link.text(scanner) : link.label();
    LinkReferenceDefinition definition =
        context.getDefinition(LinkReferenceDefinition.class, label);
    return definition == null
        ? LinkResult.none()
        : to(definition.getDestination(), definition.getTitle(), link, scanner.position());
  }

  /** Makes a link or an image of the text in brackets. */
  static LinkResult to(String target, @Nullable String title, LinkInfo link, Position end) {
    boolean isImage = link.marker() != null && link.marker().getLiteral().equals("!");
    Node node = isImage ? new Image(target, title) : new Link(target, title);
    Node bracket = link.openingBracket();
    LinkResult result;
    if (isPlainAfter(bracket)) {
      while (bracket.getNext() != null) {
        node.appendChild(bracket.getNext());
      }
      result = LinkResult.replaceWith(node, end);
    } else {
      result = LinkResult.wrapTextIn(node, end);
    }
    return isImage ? result.includeMarker() : result;
  }

  /** Deeper nesting is left to the parser, which limits it. */
  private static boolean isPlainAfter(Node bracket) {
    for (Node node = bracket.getNext(); node != null; node = node.getNext()) {
      Node child = node.getFirstChild();
      boolean isFlat = child == null || (child.getNext() == null && child.getFirstChild() == null);
      if (!isFlat || mayBeDelimiter(node)) {
        return false;
      }
    }
    return true;
  }

  /** Each character of a delimiter is a node. An escaped one has a longer source. */
  private static boolean mayBeDelimiter(Node node) {
    return node instanceof Text text
        && DELIMITERS.contains(text.getLiteral())
        && text.getSourceSpans().stream().allMatch(span -> span.getLength() == 1);
  }
}
