package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import org.jspecify.annotations.Nullable;

/** A formula between {@code $$}, or between {@code $} on one line. Prices are none. */
final class DollarMath implements InlineConstruct {
  @Override
  public String triggers() {
    return "$";
  }

  @Override
  public @Nullable SiteMarkup recognise(MarkdownSource source, int start) {
    if (source.has("$$", start)) {
      int reach = source.endsLine(start + 2) ? source.text.length() : source.reachOf(start);
      return SiteMarkup.object(start, source.endOfCloser("$$", start + 2, reach));
    }
    int limit = source.paragraphEnd(start);
    int closer = source.find("$", start + 1);
    while (closer < limit && source.before(closer) == '\\') {
      closer = source.find("$", closer + 1);
    }
    boolean isMath =
        closer < limit
            && (closer < source.lineEnd(start) || isWrappedFormula(source, start, closer))
            && !Characters.isSpace(source.at(start + 1))
            && !Characters.isSpace(source.before(closer))
            && !Characters.isDigit(source.at(closer + 1));
    return isMath ? SiteMarkup.object(start, closer + 1) : null;
  }

  /** Prices and variables of a shell are more common than a formula that goes over a line's end. */
  private static boolean isWrappedFormula(MarkdownSource source, int opener, int closer) {
    String inside = source.text.substring(opener, closer);
    return Text.any(inside, c -> "\\^=".indexOf(c) >= 0)
        && Text.all(inside, c -> "`<[".indexOf(c) < 0)
        && !Characters.isLetterOrDigit(source.at(closer + 1));
  }
}
