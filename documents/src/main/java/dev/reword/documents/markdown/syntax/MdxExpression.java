package dev.reword.documents.markdown.syntax;

import org.jspecify.annotations.Nullable;

/** JavaScript in braces. One that is never closed takes the rest of its paragraph. */
final class MdxExpression implements InlineConstruct {
  @Override
  public String triggers() {
    return "{";
  }

  @Override
  public boolean mayBeBlock() {
    return true;
  }

  @Override
  public @Nullable SiteMarkup recognise(MarkdownSource source, int start) {
    int end = ScriptSyntax.endOfBraces(source, start, source.text.length());
    SiteMarkup.Kind kind = source.has("{#", start) ? SiteMarkup.Kind.ID : SiteMarkup.Kind.OBJECT;
    return SiteMarkup.of(kind, start, end < 0 ? source.paragraphEnd(start) : end);
  }
}
