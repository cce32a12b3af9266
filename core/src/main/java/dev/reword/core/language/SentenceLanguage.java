package dev.reword.core.language;

import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Which parts of one sentence are English. What stands in quotes or brackets is judged by itself,
 * and goes with the rest where it shows no language.
 */
final class SentenceLanguage {
  private static final String OPENERS = "\"“„«(";
  private static final List<String> CLOSERS = List.of("\"", "”", "“”\"", "»", ")");

  private static final int FEWEST_FUNCTION_WORDS = 3;

  /** About one word in five. */
  private static final int CHARACTERS_PER_FUNCTION_WORD = 28;

  private record Aside(Span span, boolean english) {}

  private final List<Aside> asides = new ArrayList<>();
  private final boolean english;

  SentenceLanguage(String text, Span sentence, CommonWords table) {
    List<Span> spans = asidesOf(text, sentence);
    StringBuilder rest = new StringBuilder();
    int copied = sentence.start();
    for (Span span : spans) {
      rest.append(text, copied, span.start()).append(' ');
      copied = span.end();
    }
    rest.append(text, copied, sentence.end());
    String main = rest.toString();
    english =
        isPlainlyEnglish(main, table) || !new LanguageEvidence(main, table).showsOtherLanguage();
    for (Span span : spans) {
      LanguageEvidence inside = new LanguageEvidence(span.of(text), table);
      asides.add(
          new Aside(span, !inside.showsOtherLanguage() && (english || inside.hasFunctionWord())));
    }
  }

  boolean isEnglishAt(int offset) {
    int index = BinarySearch.firstAtLeast(asides, aside -> aside.span.end(), offset + 1);
    boolean inside = index < asides.size() && asides.get(index).span.start() <= offset;
    return inside ? asides.get(index).english : english;
  }

  /** Most sentences are full of function words that only English has, and need no weighing. */
  private static boolean isPlainlyEnglish(String text, CommonWords table) {
    int missing = Math.max(FEWEST_FUNCTION_WORDS, text.length() / CHARACTERS_PER_FUNCTION_WORD);
    int start = 0;
    for (int end = text.indexOf(' '); end >= 0 && missing > 0; end = text.indexOf(' ', start)) {
      missing -= table.isOnlyEnglishFunctionWord(text.substring(start, end)) ? 1 : 0;
      start = end + 1;
    }
    return missing == 0;
  }

  /** One that is never closed runs to the end of the sentence. */
  private static List<Span> asidesOf(String text, Span sentence) {
    List<Span> spans = new ArrayList<>();
    for (int at = sentence.start(); at < sentence.end(); at++) {
      int kind = OPENERS.indexOf(text.charAt(at));
      if (kind >= 0 && !Characters.isLetterOrDigit(Text.before(text, at))) {
        int end = Text.skip(text, at + 1, sentence.end(), c -> CLOSERS.get(kind).indexOf(c) < 0);
        spans.add(new Span(at + 1, end));
        at = end;
      }
    }
    return spans;
  }
}
