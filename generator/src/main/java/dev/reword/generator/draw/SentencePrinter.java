package dev.reword.generator.draw;

import dev.reword.core.english.Articles;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.generator.lexicon.LexiconTerm;
import dev.reword.generator.lexicon.PartOfSpeech;
import java.util.List;

/** Spells tokens and joins them. */
final class SentencePrinter {
  private static final Articles ARTICLES = new Articles(JvmPlatform.INSTANCE);

  private SentencePrinter() {}

  /** Gives each token its printed form, and an a or an that suits the next word. */
  static void spell(List<WordNode> pieces) {
    String next = null;
    for (int i = pieces.size() - 1; i >= 0; i--) {
      WordNode piece = pieces.get(i);
      piece.printed = piece.inflected();
      String article = next != null && isArticle(piece.term) ? ARTICLES.before(next) : null;
      if (article != null) {
        piece.printed = piece.printed.charAt(0) + article.substring(1);
      }
      next = piece.term.words > 0 ? piece.printed : next;
    }
  }

  static void capitalise(List<WordNode> pieces) {
    for (WordNode piece : pieces) {
      if (piece.term.words > 0) {
        String text = piece.printed;
        int start = Text.skip(text, 0, text.length(), c -> !Characters.isLetterOrDigit(c));
        int end = Text.skip(text, start, text.length(), c -> !Characters.isSpace(c));
        boolean hasCapital = Text.skip(text, start, end, c -> !Characters.isCapital(c)) < end;
        piece.printed = hasCapital ? text : Capitals.capitalise(text);
        return;
      }
    }
  }

  static String join(List<WordNode> pieces) {
    StringBuilder text = new StringBuilder(128);
    boolean spaced = false;
    for (WordNode piece : pieces) {
      boolean punctuation = piece.term.pos == PartOfSpeech.PUNCT;
      if (spaced && !(punctuation && ".,;:!?)".indexOf(Text.at(piece.printed, 0)) >= 0)) {
        text.append(' ');
      }
      text.append(piece.printed);
      spaced = !(punctuation && piece.printed.endsWith("("));
    }
    return text.toString();
  }

  static boolean endsInStop(List<WordNode> pieces) {
    LexiconTerm last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1).term;
    return last != null
        && last.pos == PartOfSpeech.PUNCT
        && ".,;:!?…".indexOf(Text.before(last.value, last.value.length())) >= 0;
  }

  private static boolean isArticle(LexiconTerm term) {
    return term.pos != PartOfSpeech.NOUN && (term.key.equals("a") || term.key.equals("an"));
  }
}
