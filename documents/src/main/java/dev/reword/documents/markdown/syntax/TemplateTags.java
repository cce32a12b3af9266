package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Finds the template tags of a source that is not Markdown. */
public final class TemplateTags {
  private TemplateTags() {}

  /** Where they stand, each with the content that it keeps from rules. */
  public static List<Span> in(String text) {
    MarkdownSource source = new MarkdownSource(text, /* isMdx= */ false);
    InlineConstruct tag = new TemplateTag();
    List<Span> spans = new ArrayList<>();
    int at = nextOpener(source, 0);
    while (at < text.length()) {
      SiteMarkup markup = tag.recognise(source, at);
      if (markup != null) {
        spans.add(new Span(at, markup.protectedEnd()));
      }
      at = nextOpener(source, markup == null ? at + 1 : markup.protectedEnd());
    }
    return spans;
  }

  private static int nextOpener(MarkdownSource source, int from) {
    return Math.min(source.find("{", from), source.find("<%", from));
  }
}
