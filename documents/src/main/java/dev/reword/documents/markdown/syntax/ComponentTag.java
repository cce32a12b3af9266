package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A tag of JSX or Vue, with its attributes. Outside MDX, tags that are plain HTML are left to the
 * parser. An element that shows code is taken together with its children.
 */
final class ComponentTag implements InlineConstruct {
  private static final LazyPattern NAME =
      new LazyPattern("</?(?:[A-Za-z_$][\\w$.:-]*+(?!//)(?=[\\s\\h/>]|$)|(?=>))");
  private static final String IN_ATTRIBUTES = "-_:.=/";
  private static final String BEYOND_HTML = "{@#[(";
  private static final Set<String> SHOWING_CODE =
      Text.wordSet(
          """
          code codeblock codesnippet inlinecode syntaxhighlighter pre kbd samp var tt textarea script
          style svg math mathi katex latex mermaid terminal terminalblock consoleblock filetree
          """);

  @Override
  public String triggers() {
    return "<";
  }

  @Override
  public boolean mayBeBlock() {
    return true;
  }

  @Override
  public @Nullable SiteMarkup recognise(MarkdownSource source, int start) {
    if (!source.isMdx && isPlainElement(source, start)) {
      return null;
    }
    int nameEnd = source.endOf(NAME, start);
    int reach = source.isMdx ? source.text.length() : source.reachOf(start);
    int end = nameEnd < 0 ? -1 : endOfTag(source, nameEnd, reach);
    if (end < 0) {
      return null;
    }
    boolean closes = source.at(start + 1) == '/';
    String name = source.text.substring(start + (closes ? 2 : 1), nameEnd);
    String attributes = source.text.substring(nameEnd, end);
    boolean isComponent = Characters.isCapital(Text.at(name, 0)) && !Text.upper(name).equals(name);
    if (!source.isMdx && !isComponent && !goesBeyondHtml(attributes)) {
      return null;
    }
    boolean holdsNoProse =
        SHOWING_CODE.contains(Text.lower(name)) || attributes.contains("translate=\"no\"");
    if (holdsNoProse && !closes && !attributes.endsWith("/>")) {
      int elementEnd = endOfElement(source, name, end, source.reachOf(start));
      if (elementEnd >= 0) {
        return SiteMarkup.object(start, elementEnd);
      }
    }
    return SiteMarkup.of(SiteMarkup.Kind.TAG, start, end);
  }

  /** Where a tag ends whose attributes start at {@code from}; -1 if they are none. */
  static int endOfTag(MarkdownSource source, int from, int limit) {
    int at = from;
    while (at >= 0 && at < limit) {
      char c = source.text.charAt(at);
      if (c == '>') {
        return at + 1;
      } else if (Characters.isLineBreak(c)) {
        at = source.maySearchOn(1) ? afterQuoteMarks(source, from, at + 1) : -1;
      } else if (source.has("/*", at)) {
        at = source.endOfCloser("*/", at + 2, limit);
      } else if (source.has("//", at) && Characters.isSpace(source.before(at))) {
        at = source.lineEnd(at);
      } else if (c == '{') {
        at = ScriptSyntax.endOfBraces(source, at, source.text.length());
      } else if (c == '"' || c == '\'') {
        boolean isValue =
            source.before(Text.skipBack(source.text, at, from, Characters::isSpace)) == '=';
        at = isValue ? endOfValue(source, at, limit) : -1;
      } else if (Characters.isSpace(c)
          || Characters.isLetterOrDigit(c)
          || (IN_ATTRIBUTES + BEYOND_HTML + ")]$").indexOf(c) >= 0) {
        at = source.maySearchOn(1) ? at + 1 : -1;
      } else {
        return -1;
      }
    }
    return -1;
  }

  /** A template tag in a value may hold the value's own quotes. */
  private static int endOfValue(MarkdownSource source, int start, int limit) {
    String quote = source.text.substring(start, start + 1);
    int end = source.endOfCloser(quote, start + 1, limit);
    for (int at = source.find("{", start); at < end; at = source.find("{", at + 1)) {
      int closed = endOfTemplateTag(source, at);
      if (closed >= end) {
        end = source.endOfCloser(quote, closed, limit);
      }
    }
    return end;
  }

  private static int endOfTemplateTag(MarkdownSource source, int start) {
    return source.has("{{", start) || source.has("{%", start)
        ? source.endOfCloser(source.has("{{", start) ? "}}" : "%}", start, source.lineEnd(start))
        : -1;
  }

  /** Skips as many marks of a quote as the line has on which the tag starts. */
  private static int afterQuoteMarks(MarkdownSource source, int inTag, int lineStart) {
    int at = lineStart;
    int next = Text.skip(source.text, at, source.text.length(), Characters::isBlank);
    if (source.at(next) != '>') {
      return at;
    }
    int first = Text.skipBack(source.text, inTag, 0, c -> !Characters.isLineBreak(c));
    int marginEnd = source.textStart(first);
    for (int mark = first; mark < marginEnd && source.at(next) == '>'; mark++) {
      if (source.at(mark) == '>') {
        at = next + 1;
        next = Text.skip(source.text, at, source.text.length(), Characters::isBlank);
      }
    }
    return at;
  }

  /** A glance tells most tags of HTML. */
  private static boolean isPlainElement(MarkdownSource source, int start) {
    int first = source.at(start + (source.at(start + 1) == '/' ? 2 : 1));
    int stop =
        Text.skip(
            source.text,
            start + 1,
            source.text.length(),
            c -> c != '>' && c != '<' && BEYOND_HTML.indexOf(c) < 0);
    return !Characters.isCapital(first) && source.at(stop) == '>';
  }

  private static boolean goesBeyondHtml(String attributes) {
    char quote = 0;
    boolean inTemplateTag = false;
    for (int i = 0; i < attributes.length(); i++) {
      char c = attributes.charAt(i);
      inTemplateTag =
          attributes.startsWith("{{", i)
              || attributes.startsWith("{%", i)
              || (inTemplateTag && c != '}');
      if (quote == 0 ? BEYOND_HTML.indexOf(c) >= 0 : c == quote && inTemplateTag) {
        return true;
      }
      quote = c == quote ? 0 : quote == 0 && (c == '"' || c == '\'') ? c : quote;
    }
    return false;
  }

  private static int endOfElement(MarkdownSource source, String name, int from, int limit) {
    String closer = "</" + name + ">";
    int end = source.endOfCloser(closer, from, limit);
    int inner = source.find("<" + name, from);
    while (inner < end && source.maySearchOn(1)) {
      int nameEnd = inner + name.length() + 1;
      if (!Characters.isLetterOrDigit(source.at(nameEnd))) {
        end = Math.max(end, source.endOfCloser(closer, end, limit));
      }
      inner = source.find("<" + name, nameEnd);
    }
    return end;
  }
}
