package dev.reword.documents.markdown.syntax;

import dev.reword.core.document.HtmlElements;
import java.util.List;
import org.commonmark.parser.block.BlockStart;
import org.jspecify.annotations.Nullable;

/**
 * A tag of HTML whose content is Markdown though no blank line follows: it has the attribute {@code
 * markdown}, or a fence or admonition stands below it.
 */
final class MarkdownElement implements BlockConstruct {
  private static final LazyPattern NAME =
      new LazyPattern("</?(?!(?:pre|script|style|textarea|code)\\b)[a-z][a-z0-9-]*+(?=[\\s/>]|$)");
  private static final LazyPattern ATTRIBUTE =
      new LazyPattern("\\smarkdown(?:=[\"']?+(?!0)|[\\s>])");

  private static final List<String> BLOCK_MARKS =
      List.of("```", "~~~", ":::", "!!! ", "??? ", "???+ ", "=== \"");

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
    boolean startsBlock =
        HtmlElements.isBlock(name) || (source.endsLine(end) && !line.followsParagraph());
    if (!startsBlock
        || tag.contains("translate=")
        || !(holdsBlock(source, end, limit) || ATTRIBUTE.matcher(tag).find())) {
      return null;
    }
    return line.verbatimTo(end);
  }

  private static boolean holdsBlock(MarkdownSource source, int from, int limit) {
    for (String mark : BLOCK_MARKS) {
      int at = source.find(mark, from);
      if (at < limit && source.opensLine(at) && source.find("<pre", from) > at) {
        return true;
      }
    }
    return false;
  }
}
