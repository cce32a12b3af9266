package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import java.util.List;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkProcessor;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * A link that is none to CommonMark: its target has spaces or template tags, or its label is
 * defined in another file, by a plug-in or by a heading.
 */
record LooseLink(MarkdownSource source, FoundSyntax found) implements LinkProcessor {
  @Override
  public @Nullable LinkResult process(LinkInfo link, Scanner scanner, InlineParserContext context) {
    List<SourceSpan> opener = link.openingBracket().getSourceSpans();
    if (link.destination() != null || opener.isEmpty()) {
      return LinkResult.none();
    }
    int textStart = opener.get(0).getInputIndex() + opener.get(0).getLength();
    Position afterLabel = scanner.position();
    scanner.setPosition(link.afterTextBracket());
    int after = ScannerOffsets.of(scanner);
    int targetEnd = source.at(after) == '(' ? endOfTarget(after) : -1;
    if (targetEnd >= 0) {
      found.protect(ScannerOffsets.advance(scanner, after, targetEnd), targetEnd);
      return PlainLink.to(
          source.text.substring(after + 1, targetEnd - 1), null, link, scanner.position());
    }
    scanner.setPosition(afterLabel);
    String label = link.label();
    if (label != null && context.getDefinition(LinkReferenceDefinition.class, label) != null) {
      return LinkResult.none();
    }
    Span text = new Span(textStart, source.find("]", textStart));
    if ((label == null || label.isEmpty()) && !source.has("]]", text.end())) {
      found.undefinedLabels().add(text);
    }
    if (label != null && after >= 0) {
      int end = source.find("]", after);
      found.undefinedLabels().add(new Span(after + 1, end));
      // The brackets after it may still be a link's text, as in [a][b](target).
      if (source.at(end + 1) != '(') {
        found.protect(label.isEmpty() || isImage(link) ? textStart : after, end + 1);
      }
    }
    return LinkResult.none();
  }

  private static boolean isImage(LinkInfo link) {
    return link.marker() != null && link.marker().getLiteral().equals("!");
  }

  private int endOfTarget(int opener) {
    int limit = source.paragraphEnd(opener);
    int depth = 0;
    for (int at = opener; at < limit && source.maySearchOn(1); at++) {
      int c = source.at(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
      if (c == '`' || (Characters.isLineBreak(c) && !source.has("({", opener))) {
        return -1;
      }
    }
    return -1;
  }
}
