package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Code spans, link targets and wiki links in text that CommonMark does not parse, such as a block
 * of HTML. Many sites parse it all the same.
 */
final class MarkdownInHtml implements InlineConstruct {
  @Override
  public String triggers() {
    return "`[]";
  }

  @Override
  public @Nullable SiteMarkup recognise(MarkdownSource source, int start) {
    int limit = source.paragraphEnd(start);
    if (source.at(start) == '`' && source.before(start) != '\\') {
      int opened = Text.skip(source.text, start, limit, c -> c == '`');
      int closed = source.endOfCloser(source.text.substring(start, opened), opened, limit);
      return SiteMarkup.object(start, Math.max(opened, closed));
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
}
