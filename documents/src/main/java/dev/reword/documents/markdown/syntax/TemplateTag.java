package dev.reword.documents.markdown.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tag of Hugo, Liquid, Jinja, Vue or ERB: {@code {{ name }}}, {@code {% if a %}}, {@code {{< box
 * >}}}. Some take in all up to their closing tag.
 */
final class TemplateTag implements InlineConstruct {
  private record Delimiters(String opener, String closer) {}

  private static final List<Delimiters> DELIMITERS =
      List.of(
          new Delimiters("{{</*", "*/>}}"),
          new Delimiters("{{/*", "*/}}"),
          new Delimiters("{{<", ">}}"),
          new Delimiters("{{%", "%}}"),
          new Delimiters("{{", "}}"),
          new Delimiters("{%", "%}"),
          new Delimiters("<%", "%>"),
          new Delimiters("{::comment}", "{:/"),
          new Delimiters("{::nomarkdown", "{:/"));

  @Override
  public String triggers() {
    return "{<";
  }

  @Override
  public boolean mayBeBlock() {
    return true;
  }

  @Override
  public @Nullable SiteMarkup recognise(MarkdownSource source, int start) {
    for (Delimiters kind : DELIMITERS) {
      if (source.has(kind.opener, start)) {
        // The arguments of a shortcode may hold blank lines wherever it starts.
        boolean hasArguments = kind.closer.length() > 2 || source.has("{% include", start);
        int reach = hasArguments ? source.text.length() : source.reachOf(start);
        int end = endOfTag(source, start + kind.opener.length(), kind.closer, reach);
        if (end >= 0) {
          return withContent(source, start, end);
        }
      }
    }
    return null;
  }

  /** The first closer that stands in no quoted argument, or else the first; -1 if there is none. */
  private static int endOfTag(MarkdownSource source, int from, String closer, int reach) {
    int first = source.endOfCloser(closer, from, reach);
    int end = first;
    for (int at = from; at < end && source.maySearchOn(1); at++) {
      if (source.at(at) == '"' && "=(, ".indexOf(source.before(at)) >= 0) {
        int closed = source.find("\"", at + 1);
        if (closed < source.lineEnd(at)) {
          end = closed < end ? end : source.endOfCloser(closer, closed, source.lineEnd(at));
          at = closed;
        }
      }
    }
    return Math.max(first, end);
  }

  private static @Nullable SiteMarkup withContent(MarkdownSource source, int start, int end) {
    boolean mayHaveContent =
        source.has("{{<", start) || source.has("{{%", start) || source.has("{%", start);
    TemplatePairs.Content content = mayHaveContent ? source.templatePairs().contentOf(start) : null;
    if (content == null) {
      return SiteMarkup.object(start, end);
    }
    return new SiteMarkup(
        SiteMarkup.Kind.OBJECT,
        start,
        content.isMarkdown() ? end : content.end(),
        content.end(),
        "");
  }
}
