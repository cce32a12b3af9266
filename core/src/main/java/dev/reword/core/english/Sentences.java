package dev.reword.core.english;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Cuts a paragraph into sentences. A single line break is only whitespace. */
public final class Sentences {
  private static final String STOPS = ".!?";
  private static final String CLOSERS = "\"'”’»›)]}";

  private Sentences() {}

  /** The sentences, which together cover the paragraph. */
  public static List<Span> in(String text, Span paragraph) {
    List<Span> sentences = new ArrayList<>();
    int start = paragraph.start();
    int end = paragraph.end();
    char[] characters = paragraph.of(text).toCharArray();
    int stop = nextStop(characters, paragraph.start(), start);
    while (stop < end) {
      int stopEnd = Text.skip(text, stop, end, c -> STOPS.indexOf(c) >= 0);
      int closed = Text.skip(text, stopEnd, end, c -> CLOSERS.indexOf(c) >= 0);
      int next = Text.skip(text, closed, end, Characters::isSpace);
      boolean quotedInside = closed > stopEnd && startsInLowerCase(text, next, end);
      if (next > closed && next < end && !quotedInside && isFinal(text, start, stop, stopEnd)) {
        sentences.add(new Span(start, next));
        start = next;
      }
      stop = nextStop(characters, paragraph.start(), next);
    }
    sentences.add(new Span(start, end));
    return sentences;
  }

  /**
   * Java's quick compiler makes a loop over an array several times as fast as one over a string.
   */
  private static int nextStop(char[] paragraph, int paragraphStart, int from) {
    int at = from - paragraphStart;
    while (at < paragraph.length
        && paragraph[at] != '.'
        && paragraph[at] != '!'
        && paragraph[at] != '?') {
      at++;
    }
    return paragraphStart + at;
  }

  private static boolean isFinal(String text, int sentenceStart, int stop, int stopEnd) {
    String marks = text.substring(stop, stopEnd);
    if (!marks.equals(".")) {
      return Text.any(marks, c -> c != '.');
    }
    int wordStart = Text.skipBack(text, stop, sentenceStart, c -> Characters.isWord(c) || c == '.');
    return !Abbreviations.continuesSentence(text.substring(wordStart, stop));
  }

  private static boolean startsInLowerCase(String text, int from, int end) {
    int word = Text.skip(text, from, end, Characters::isQuoteOrBracket);
    return word < end && Characters.isSmall(text.codePointAt(word));
  }
}
