package dev.reword.grammar.replacy;

import dev.reword.core.text.Text;
import java.util.List;
import java.util.stream.IntStream;

/** A paragraph as hooks compare it with phrases: in lower case, with each gap as one space. */
final class FlatText {
  private final String text;
  private final int[] starts;
  private final int[] ends;

  FlatText(String source, List<ParagraphToken> tokens) {
    starts = new int[tokens.size()];
    ends = new int[tokens.size()];
    StringBuilder flat = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      if (i > 0) {
        flat.append(
            Text.singleSpaced(source.substring(tokens.get(i - 1).end(), tokens.get(i).start())));
      }
      starts[i] = flat.length();
      flat.append(tokens.get(i).lower());
      ends[i] = flat.length();
    }
    text = flat.toString();
  }

  /** A phrase in the form of this text. */
  static String fold(String phrase) {
    return Text.lower(foldKeepingCase(phrase));
  }

  static String foldKeepingCase(String phrase) {
    return ParagraphToken.straight(Text.singleSpaced(phrase));
  }

  boolean startsAt(ParagraphToken first, String phrase) {
    return text.startsWith(phrase, starts[first.index]);
  }

  boolean endsAt(ParagraphToken last, String phrase) {
    return text.startsWith(phrase, ends[last.index] - phrase.length());
  }

  /** Whether an occurrence of the phrase covers the tokens from one index up to another. */
  boolean covers(int start, int end, String phrase) {
    return IntStream.rangeClosed(ends[Math.max(start, end - 1)] - phrase.length(), starts[start])
        .anyMatch(at -> text.startsWith(phrase, at));
  }

  /** Whether the text of the tokens from one index up to another ends with the phrase. */
  boolean endsWith(int start, int end, String phrase) {
    if (start >= end) {
      return phrase.isEmpty();
    }
    int at = ends[end - 1] - phrase.length();
    return at >= starts[start] && text.startsWith(phrase, at);
  }
}
