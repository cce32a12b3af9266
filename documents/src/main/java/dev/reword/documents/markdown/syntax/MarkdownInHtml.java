package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Code spans, link targets and wiki links in text that CommonMark does not parse, such as a block
 * of HTML. Many sites parse it all the same.
 */
final class MarkdownInHtml implements InlineConstruct {
  @Override
  public String triggers() {
    return "`[]<";
  }

  @Override
  public @Nullable SiteMarkup recognise(MarkdownSource source, int start) {
    int limit = source.paragraphEnd(start);
    if (source.at(start) == '`' && source.before(start) != '\\') {
      int opened = Text.skip(source.text, start, limit, c -> c == '`');
      int closed = source.endOfCloser(source.text.substring(start, opened), opened, limit);
      return SiteMarkup.object(start, Math.max(opened, closed));
    }
    if (source.at(start) == '<') {
      return tagAcrossCells(source, start);
    }
    if (source.has("[[", start)) {
      return SiteMarkup.object(start, source.endOfCloser("]]", start, source.lineEnd(start)));
    }
    if (source.has("](", start) || source.has("][", start)) {
      return SiteMarkup.object(
          start, source.endOfCloser(source.has("](", start) ? ")" : "]", start + 2, limit));
    }
    return null;
  }

  /** The bar of a Liquid filter in an attribute ends a cell to CommonMark, and so cuts the tag. */
  private static @Nullable SiteMarkup tagAcrossCells(MarkdownSource source, int start) {
    int end = source.endOfCloser(">", start, source.lineEnd(start));
    boolean holdsFilter =
        Characters.isAsciiLetter(source.at(start + 1))
            && source.find("{{", start) < end
            && source.find("|", source.find("{{", start)) < end
            && source.find("|", end) < source.lineEnd(start);
    return holdsFilter ? SiteMarkup.object(start, end) : null;
  }
}
