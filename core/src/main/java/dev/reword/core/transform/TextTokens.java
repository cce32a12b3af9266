package dev.reword.core.transform;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import dev.reword.spi.TextToken;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Splits text into the tokens of transforms, and joins them again. */
public final class TextTokens {
  private static final String PUNCTUATION = ".,;:!?'\"‘’“”()[]{}…—-";
  private static final String STOPS = ".!?…";
  private static final String CLOSERS = "'\"’”)]}";

  private TextTokens() {}

  /** The tokens of a text, unprotected. */
  public static List<TextToken> split(String text) {
    List<TextToken> tokens = new ArrayList<>();
    split(text, 0, text.length(), tokens);
    return tokens;
  }

  /** Adds the tokens of a stretch. Each one's place is its index in the list. */
  public static void split(String text, int from, int to, List<TextToken> tokens) {
    for (int start = from; start < to; ) {
      TextToken.Type type = typeOf(text.codePointAt(start));
      int end =
          switch (type) {
            case WORD -> endOfRun(text, start, to, TextTokens::isLetterOrMark, "'’");
            case NUMBER -> endOfNumber(text, start, to);
            case WHITESPACE -> Text.skip(text, start, to, Characters::isSpace);
            case PUNCT -> start + 1;
            case SYMBOL ->
                Text.skip(text, text.offsetByCodePoints(start, 1), to, Characters::isMark);
          };
      tokens.add(new TextToken(type, text.substring(start, end), false, null, tokens.size()));
      start = end;
    }
  }

  public static String join(List<TextToken> tokens) {
    StringBuilder text = new StringBuilder();
    tokens.forEach(token -> text.append(token.value()));
    return text.toString();
  }

  /** The sentences, which together hold all tokens. Whitespace goes with the sentence after it. */
  static List<List<TextToken>> sentences(List<TextToken> tokens) {
    List<List<TextToken>> sentences = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= tokens.size(); i++) {
      boolean gap = i < tokens.size() && tokens.get(i).type() == TextToken.Type.WHITESPACE;
      if (i == tokens.size()
          || (gap
              && (new Lines(tokens.get(i).value()).count() > 2
                  || finalStop(tokens.subList(start, i)) >= 0))) {
        sentences.add(tokens.subList(start, i));
        start = i;
      }
    }
    return sentences;
  }

  /** Where the run of stops that ends a sentence starts; -1 if it ends in none. */
  static int finalStop(List<TextToken> sentence) {
    int end = sentence.size();
    while (end > 0 && isMark(sentence.get(end - 1), CLOSERS)) {
      end--;
    }
    int start = end;
    while (start > 0
        && isMark(sentence.get(start - 1), STOPS)
        && !sentence.get(start - 1).isProtected()) {
      start--;
    }
    return start < end ? start : -1;
  }

  private static boolean isMark(TextToken token, String marks) {
    return token.type() == TextToken.Type.PUNCT && marks.indexOf(Text.at(token.value(), 0)) >= 0;
  }

  private static TextToken.Type typeOf(int c) {
    if (isLetterOrMark(c)) {
      return TextToken.Type.WORD;
    }
    if (Characters.isDigit(c)) {
      return TextToken.Type.NUMBER;
    }
    if (Characters.isSpace(c)) {
      return TextToken.Type.WHITESPACE;
    }
    return PUNCTUATION.indexOf(c) >= 0 ? TextToken.Type.PUNCT : TextToken.Type.SYMBOL;
  }

  private static boolean isLetterOrMark(int c) {
    return Characters.isLetter(c) || Characters.isMark(c);
  }

  private static int endOfNumber(String text, int start, int limit) {
    int end = endOfRun(text, start, limit, Characters::isDigit, ".,");
    return end < limit && text.charAt(end) == '%' ? end + 1 : end;
  }

  /** The end of a run in which a joiner may stand between two members. */
  private static int endOfRun(
      String text, int start, int limit, IntPredicate member, String joiners) {
    int end = Text.skip(text, start, limit, member);
    while (end + 1 < limit
        && joiners.indexOf(text.charAt(end)) >= 0
        && member.test(text.codePointAt(end + 1))) {
      end = Text.skip(text, end + 1, limit, member);
    }
    return end;
  }
}
