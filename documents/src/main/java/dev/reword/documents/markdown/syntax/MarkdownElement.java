package dev.reword.documents.markdown.syntax;

import dev.reword.core.document.HtmlElements;
import dev.reword.core.text.Span;
import org.commonmark.parser.block.BlockStart;
import org.jspecify.annotations.Nullable;

/**
 * A tag of HTML whose content is Markdown though no blank line follows: it has the attribute {@code
 * markdown}, or a code fence stands below it.
 */
final class MarkdownElement implements BlockConstruct {
  private static final LazyPattern NAME =
      new LazyPattern("</?(?!(?:pre|script|style|textarea|code)\\b)[a-z][a-z0-9-]*+(?=[\\s>]|$)");
  private static final LazyPattern ATTRIBUTE =
      new LazyPattern("\\smarkdown(?:=[\"']?+(?!0)|[\\s>])");

  @Override
  public String triggers() {
    return "<";
  }

  @Override
  public @Nullable BlockStart start(OpeningLine line) {
    MarkdownSource source = line.source();
    int start = line.start();
    int nameEnd = source.endOf(NAME, start);
    if (nameEnd < 0) {
      return null;
    }
    int limit = source.paragraphEnd(start);
    int end = ComponentTag.endOfTag(source, nameEnd, limit);
    if (end < 0) {
      return null;
    }
    String name = source.text.substring(start + (source.has("</", start) ? 2 : 1), nameEnd);
    String tag = source.text.substring(start, end);
    int fence = source.find("```", end);
    boolean holdsFence =
        fence < limit && source.opensLine(fence) && source.find("<pre", start) > fence;
    boolean startsBlock =
        HtmlElements.isBlock(name) || (source.endsLine(end) && !line.followsParagraph());
    if (!startsBlock
        || tag.contains("translate=")
        || !(holdsFence || ATTRIBUTE.matcher(tag).find())) {
      return null;
    }
    line.found().markup().add(new Span(start, end));
    return line.verbatimTo(end);
  }
}
