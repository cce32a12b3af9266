package dev.reword.core.shape;

import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.Run;
import dev.reword.core.english.Articles;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes an a or an agree with the word that an edit puts after it. */
final class ArticleRepair {
  private final Articles articles;

  ArticleRepair(Articles articles) {
    this.articles = articles;
  }

  /**
   * The change, if any, to an article before {@code match}, when {@code sound} gives what follows.
   */
  @Nullable BlockEdit before(Match match, Supplier<String> sound) {
    Run run = match.run();
    int gapEnd = run.skipBack(match.start(), Characters::isOpeningQuote);
    int end = run.skipBack(gapEnd, Characters::isSpace);
    int start = end - ("nN".indexOf(run.before(end)) >= 0 ? 2 : 1);
    if (end == gapEnd || start < match.previousEnd() || "aA".indexOf(run.at(start)) < 0) {
      return null;
    }
    boolean capital = run.at(start) == 'A';
    boolean allCapitals = match.allCapitals();
    boolean label = capital && end - start == 1 && !allCapitals && followsWord(run, start);
    if (label || !startsWord(run, start)) {
      return null;
    }
    String needed = articles.before(sound.get());
    if (needed == null || needed.length() == end - start) {
      return null;
    }
    String ending = needed.substring(1);
    return new BlockEdit(
        start,
        end,
        run.text(start, start + 1) + (capital && allCapitals ? Text.upper(ending) : ending));
  }

  /** A label follows what it labels, or the label before it: plan A; options B, A. */
  private static boolean followsWord(Run run, int start) {
    int before =
        run.before(
            run.skipBack(start, c -> Characters.isSpace(c) || Characters.isQuoteOrBracket(c)));
    return !run.startsSentence(start)
        && (Characters.isLetterOrDigit(before) || ",.".indexOf(before) >= 0);
  }

  /** The a of "idea", "n/a", "-a" or "Q&A" is no article. */
  private static boolean startsWord(Run run, int start) {
    int before = run.before(start);
    if (before == '-' || before == '.') {
      // Doubled, they are a dash or an ellipsis.
      return run.before(start - 1) == before;
    }
    if (Characters.isApostrophe(before)) {
      return !Characters.isLetterOrDigit(run.before(start - 1));
    }
    return !Characters.isWord(before)
        && !Characters.isMark(before)
        && !Characters.isInvisible(before)
        && "/&@#$%\\=+".indexOf(before) < 0;
  }
}
