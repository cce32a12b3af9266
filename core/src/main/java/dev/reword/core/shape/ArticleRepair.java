package dev.reword.core.shape;

import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.Run;
import dev.reword.core.english.Articles;
import dev.reword.core.language.LanguageDetector;
import dev.reword.core.platform.Platform;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes an a or an of English text agree with the word that an edit puts after it. */
final class ArticleRepair {
  /** No article stands before these, so the a of "option a is" is a label. */
  private static final Set<String> AFTER_LABELS =
      Text.wordSet(
          "a an the and or but as at if in into is it of on onto are was were has instead");

  private final Articles articles;
  private final LanguageDetector language;

  ArticleRepair(Platform platform) {
    articles = new Articles(platform);
    language = new LanguageDetector(platform);
  }

  /**
   * The change, if any, to an article before {@code match}, when {@code sound} gives what follows.
   *
   * @param editStart where the edit starts, which is before the match if it takes a comma along
   */
  @Nullable BlockEdit before(Match match, int editStart, Supplier<String> sound) {
    Run run = match.run();
    int gapEnd = run.skipBack(match.start(), Characters::isOpeningQuote);
    int end = Math.min(editStart, run.skipBack(gapEnd, Characters::isSpace));
    int start = end - ("nN".indexOf(run.before(end)) >= 0 ? 2 : 1);
    if (end == gapEnd || start < match.previousEnd() || "aA".indexOf(run.at(start)) < 0) {
      return null;
    }
    boolean capital = run.at(start) == 'A';
    boolean allCapitals = match.allCapitals();
    boolean label = capital && end - start == 1 && !allCapitals && followsWord(run, start);
    boolean variable =
        end - start == 1
            && !match.chosen().text().isEmpty()
            && AFTER_LABELS.contains(wordFrom(run, match.start()));
    if (label || variable || !startsWord(run, start)) {
      return null;
    }
    String following = sound.get();
    if (firstWord(following).equalsIgnoreCase(wordFrom(run, match.start()))) {
      // The author knows how they say it: a SQL query, an herb.
      return null;
    }
    String needed = articles.before(following);
    if (needed == null || needed.length() == end - start || !language.isEnglishAt(run, start)) {
      return null;
    }
    String ending = needed.substring(1);
    return new BlockEdit(
        start,
        end,
        run.text(start, start + 1) + (capital && allCapitals ? Text.upper(ending) : ending));
  }

  /**
   * The replacement {@code text}, in which a last word a or an agrees with what {@code sound}
   * gives.
   */
  String atEnd(Match match, String text, Supplier<String> sound) {
    String article = lastArticle(match.chosen().wording().text());
    Run run = match.run();
    if (article == null || !Characters.isSpace(run.at(match.end()))) {
      return text;
    }
    String following = sound.get();
    String word = firstWord(following);
    String needed =
        word.isEmpty() || AFTER_LABELS.contains(word) ? null : articles.before(following);
    String stem = text.substring(0, text.length() - article.length());
    String matched = Text.lower(Text.singleSpaced(match.matched()));
    String authors = lastArticle(matched);
    if (authors != null
        && !matched.equals(Text.lower(stem) + authors)
        && word.equalsIgnoreCase(wordFrom(run, match.end()))) {
      needed = authors;
    }
    if (needed == null || needed.equals(article) || !language.isEnglishAt(run, match.start())) {
      return text;
    }
    return stem + (Characters.isCapital(text.charAt(stem.length())) ? Text.upper(needed) : needed);
  }

  private static @Nullable String lastArticle(String words) {
    return words.endsWith(" a") ? "a" : words.endsWith(" an") ? "an" : null;
  }

  private static String wordFrom(Run run, int offset) {
    int start = run.skip(offset, c -> !Characters.isLetterOrDigit(c));
    return run.text(start, run.skip(start, Characters::isLetterOrDigit));
  }

  private static String firstWord(String text) {
    int start = Text.skip(text, 0, text.length(), c -> !Characters.isLetterOrDigit(c));
    return text.substring(
        start, Text.skip(text, start, text.length(), Characters::isLetterOrDigit));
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
