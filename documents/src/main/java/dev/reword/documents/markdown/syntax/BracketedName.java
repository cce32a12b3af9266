package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Span;
import java.util.List;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkProcessor;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * Brackets that hold a name: {@code [[wiki links]]}, {@code [!NOTE]}, {@code [^footnote]}, {@code
 * [TOC]} and VuePress's {@code @[code](file)}.
 */
record BracketedName(MarkdownSource source, FoundSyntax found) implements LinkProcessor {
  @Override
  public @Nullable LinkResult process(LinkInfo link, Scanner scanner, InlineParserContext context) {
    List<SourceSpan> opener = link.openingBracket().getSourceSpans();
    if (opener.isEmpty()) {
      return LinkResult.none();
    }
    int start = opener.get(0).getInputIndex() + opener.get(0).getLength();
    int end = source.find("]", start);
    int first = source.at(start);
    boolean isBare = link.destination() == null;
    if (end > source.lineEnd(start)) {
      return LinkResult.none();
    }
    if (source.has("[[", start - 2) && source.has("]]", end)) {
      found.wikiLinks().add(new Span(start, end));
      found.protect(start - 2, end + 2);
    } else if ((isBare
            && (first == '^'
                || (first == '!' && source.at(start + 1) != '[')
                || source.has("TOC]", start)))
        || source.has("@[", start - 2)) {
      found.protect(start - 1, end + 1);
    }
    return LinkResult.none();
  }
}
