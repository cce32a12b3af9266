package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;
import org.jspecify.annotations.Nullable;

/** A command of TeX with its arguments, an environment, or a formula in escaped brackets. */
final class RawTex implements InlineConstruct {
  private static final LazyPattern ENVIRONMENT = new LazyPattern("\\\\begin\\{[A-Za-z]++\\*?}");
  private static final LazyPattern COMMAND =
      new LazyPattern("\\\\[A-Za-z]++(?:\\*?(?:\\[[^\\[\\]]{0,200}+])?(?=\\{))?");
  private static final LazyPattern FORMULA = new LazyPattern("\\\\[A-Za-z]|[=^+]|_\\{|\\A\\s");

  @Override
  public String triggers() {
    return "\\";
  }

  @Override
  public @Nullable SiteMarkup recognise(MarkdownSource source, int start) {
    int next = source.at(start + 1);
    if (next == '(' || next == '[') {
      return formula(source, start, next == '(' ? "\\)" : "\\]");
    }
    if (!Characters.isAsciiLetter(next)) {
      return null;
    }
    int opened = source.endOf(ENVIRONMENT, start);
    if (opened >= 0) {
      String closer = "\\end" + source.text.substring(start + "\\begin".length(), opened);
      return SiteMarkup.object(
          start, Math.max(opened, source.endOfCloser(closer, opened, source.text.length())));
    }
    int end = source.endOf(COMMAND, start);
    while (source.at(end) == '{') {
      int closed = ScriptSyntax.endOfBraces(source, end, source.paragraphEnd(end));
      if (closed < 0) {
        break;
      }
      end = closed;
    }
    return SiteMarkup.object(start, end);
  }

  /** To CommonMark these are escaped brackets, so plain words in them stay prose. */
  private static @Nullable SiteMarkup formula(MarkdownSource source, int start, String closer) {
    int reach = source.endsLine(start + 2) ? source.reachOf(start) : source.paragraphEnd(start);
    int end = source.endOfCloser(closer, start + 2, reach);
    if (end < 0) {
      return null;
    }
    boolean isSymbol = closer.equals("\\)") && end - start == "\\(x\\)".length();
    boolean isFormula =
        isSymbol
            || !source.maySearchOn(end - start)
            || FORMULA.matcher(source.text).region(start + 2, end - 2).find();
    return isFormula ? SiteMarkup.object(start, end) : null;
  }
}
