package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What stands in braces: attributes such as {@code { #id .wide }}, the name of a MyST role, or an
 * expression. Only several plain words in a sentence are prose.
 */
final class AttributeList implements InlineConstruct {
  private static final LazyPattern ID = new LazyPattern("[{:\\s](?:#[^\\s}]|id=)");
  private static final LazyPattern QUOTED = new LazyPattern("\"[^\"]*+\"");
  private static final String AFTER_ELEMENT = ")]*_`>:}";
  private static final String IN_WORDS = ",'’-–—!?/|…";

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
    // A template literal that is the child of a component may hold blank lines.
    int reach = source.has(">{`", start - 1) ? source.text.length() : source.reachOf(start);
    int end = ScriptSyntax.endOfBraces(source, start, reach);
    if (end < 0) {
      return null;
    }
    String braced = source.text.substring(start, end);
    boolean followsElement = AFTER_ELEMENT.indexOf(source.before(start)) >= 0;
    boolean endsBlock =
        source.endsLine(end) && (source.opensLine(start) || isInHeading(source, start));
    if (!followsElement && !endsBlock && holdsPlainWords(braced)) {
      return null;
    }
    if (ID.matcher(QUOTED.matcher(braced).replaceAll("")).find()) {
      return SiteMarkup.of(SiteMarkup.Kind.ID, start, end);
    }
    return SiteMarkup.of(
        followsElement || endsBlock ? SiteMarkup.Kind.HIDDEN : SiteMarkup.Kind.OBJECT, start, end);
  }

  private static boolean isInHeading(MarkdownSource source, int offset) {
    int lineStart = Text.skipBack(source.text, offset, 0, c -> !Characters.isLineBreak(c));
    return source.at(source.textStart(lineStart)) == '#';
  }

  private static boolean holdsPlainWords(String braced) {
    String inside = braced.substring(1, braced.length() - 1).replace(". ", " ");
    String words = inside.endsWith(".") ? inside.substring(0, inside.length() - 1) : inside;
    return Text.words(words).size() > 1
        && Characters.isLetterOrDigit(Text.at(Text.trim(words), 0))
        && Text.all(
            words,
            c ->
                Characters.isLetterOrDigit(c) || Characters.isSpace(c) || IN_WORDS.indexOf(c) >= 0);
  }
}
