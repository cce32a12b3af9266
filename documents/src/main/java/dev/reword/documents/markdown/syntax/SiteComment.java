package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import org.jspecify.annotations.Nullable;

/** A comment of MDX, Obsidian or Jinja, or one of HTML in MDX, which has no blocks of HTML. */
record SiteComment(String opener, String closer) implements InlineConstruct {
  static final SiteComment MDX = new SiteComment("{/*", "*/}");
  static final SiteComment OBSIDIAN = new SiteComment("%%", "%%");
  static final SiteComment JINJA = new SiteComment("{# ", "#}");
  static final SiteComment HTML = new SiteComment("<!--", "-->");

  /** A comment that gives a heading its id: one word without spaces, or one after {@code #}. */
  private static final LazyPattern ID = new LazyPattern("[\\w-]++|\\s*+#[\\w-]++\\s*+");

  @Override
  public String triggers() {
    return opener.substring(0, 1);
  }

  /** The parser of blocks cannot tell an opener from a closer that looks the same. */
  @Override
  public boolean mayBeBlock() {
    return !opener.equals(closer);
  }

  @Override
  public @Nullable SiteMarkup recognise(MarkdownSource source, int start) {
    if (!source.has(opener, start)
        || (equals(OBSIDIAN) && Characters.isDigit(source.before(start)))) {
      return null;
    }
    int end = source.endOfCloser(closer, start + opener.length(), source.text.length());
    if (end < 0 || (equals(OBSIDIAN) && startsCellMagic(source, start, end))) {
      return null;
    }
    String text = source.text.substring(start + opener.length(), end - closer.length());
    if (equals(MDX) && text.contains("*/")) {
      return null;
    }
    boolean isId = equals(MDX) && ID.matcher(text).matches() && !text.contains("reword-");
    return new SiteMarkup(
        isId ? SiteMarkup.Kind.ID : SiteMarkup.Kind.HIDDEN, start, end, end, bare(text));
  }

  /** MDX has no comments of HTML, so authors put those for other tools into one of its own. */
  private static String bare(String text) {
    String trimmed = Text.trim(text);
    boolean isWrapped = trimmed.startsWith(HTML.opener + " ") && trimmed.endsWith(HTML.closer);
    return isWrapped
        ? trimmed.substring(HTML.opener.length(), trimmed.length() - HTML.closer.length())
        : text;
  }

  /** In a later paragraph, the {@code %%} of Jupyter's {@code %%time} closes nothing. */
  private static boolean startsCellMagic(MarkdownSource source, int start, int end) {
    return end > source.paragraphEnd(start)
        && Characters.isAsciiLetter(source.at(end))
        && Characters.isSpace(source.before(end - "%%".length()));
  }
}
