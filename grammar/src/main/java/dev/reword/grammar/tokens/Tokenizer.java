package dev.reword.grammar.tokens;

import dev.reword.core.document.AddressFinder;
import dev.reword.core.english.Abbreviations;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * Cuts a sentence into Penn-style tokens: at whitespace, then by peeling marks off both ends of
 * each piece, then inside what remains.
 */
public final class Tokenizer {
  private static final String PEELED = ",;:!?#*&_<>`…—–-";
  private static final String DIVIDERS = "-‐‑–—/:<>=";
  private static final Set<String> UNITS =
      Text.wordSet("km m cm mm nm in ft yd mi kg g mg t lb oz mph kb mb gb tb KB MB GB TB am pm");

  /** Word lists hold nothing longer, so a longer piece is not copied to be looked up. */
  private static final int LONGEST_LISTED = 24;

  private final String text;
  private final List<Span> tokens = new ArrayList<>();

  private Tokenizer(String text) {
    this.text = text;
  }

  public static List<Span> tokens(String text, Span sentence) {
    Tokenizer tokenizer = new Tokenizer(text);
    int start = sentence.start();
    for (Span address : AddressFinder.in(text, sentence, List.of())) {
      tokenizer.addPieces(start, address.start());
      tokenizer.tokens.add(address);
      start = address.end();
    }
    tokenizer.addPieces(start, sentence.end());
    return tokenizer.tokens;
  }

  private void addPieces(int from, int to) {
    int start = Text.skip(text, from, to, Characters::isSpace);
    while (start < to) {
      int end = Text.skip(text, start, to, c -> !Characters.isSpace(c) && c != Characters.OBJECT);
      if (end == start) {
        end++;
        add(start, end);
      } else {
        addPiece(start, end);
      }
      start = Text.skip(text, end, to, Characters::isSpace);
    }
  }

  private void addPiece(int pieceStart, int pieceEnd) {
    int start = pieceStart;
    int end = pieceEnd;
    Deque<Span> peeledOffBack = new ArrayDeque<>();
    while (start < end && !isWhole(start, end)) {
      int front = frontLength(start, end);
      // A leading apostrophe may start an ending, which shows only once the back is peeled.
      int back =
          front == 0 || Characters.isApostrophe(text.charAt(start)) ? backLength(start, end) : 0;
      if (front > 0 && back == 0) {
        add(start, start + front);
        start += front;
      } else if (back > 0) {
        peeledOffBack.push(new Span(end - back, end));
        end -= back;
      } else {
        start = addInnerCuts(start, end);
        break;
      }
    }
    add(start, end);
    tokens.addAll(peeledOffBack);
  }

  private boolean isWhole(int start, int end) {
    String piece = listed(start, end);
    return piece.equals("and/or") || Emoji.EMOTICONS.contains(piece) || Clitics.isEnding(piece);
  }

  private int frontLength(int start, int end) {
    int c = text.codePointAt(start);
    int repeated =
        c == '.' || c == '-' ? Text.skip(text, start, end, same -> same == c) - start : 1;
    if (c == '.' || (c == '-' && repeated > 1)) {
      return repeated > 1 ? repeated : 0;
    }
    if (Emoji.startsWith(c)) {
      return Emoji.end(text, start, end) - start;
    }
    boolean sign = c == '-' && start + 1 < end && Characters.isDigit(text.charAt(start + 1));
    return (isPeeled(c) && !sign) || isCurrency(c) ? Character.charCount(c) : 0;
  }

  private int backLength(int start, int end) {
    int c = text.codePointBefore(end);
    if (c == '.' || c == '-') {
      int repeated = end - Text.skipBack(text, end, start, same -> same == c);
      return repeated == 1 && c == '.' && Abbreviations.keepsPeriod(listed(start, end - 1))
          ? 0
          : repeated;
    }
    if (isPeeled(c)) {
      return 1;
    }
    int letters =
        Text.skipBack(text, end, Math.max(start, end - LONGEST_LISTED), Characters::isLetter);
    int suffix = isCurrency(c) || c == '%' || c == '+' ? end - Character.charCount(c) : letters;
    if (suffix > start && Characters.isDigit(text.charAt(suffix - 1))) {
      return letters == end || UNITS.contains(listed(suffix, end)) ? end - suffix : 0;
    }
    return Clitics.endingLength(text.substring(Math.max(start, end - LONGEST_LISTED), end));
  }

  /** Adds the tokens before the last cut inside a piece, and returns where the rest starts. */
  private int addInnerCuts(int start, int end) {
    int rest = start;
    for (int at = start + 1; at < end; at++) {
      int dividerEnd = dividerEnd(at, end);
      if (dividerEnd > at) {
        addPart(rest, at);
        add(at, dividerEnd);
        rest = dividerEnd;
        at = dividerEnd - 1;
      }
    }
    if (rest == start) {
      return start;
    }
    addPart(rest, end);
    return end;
  }

  /** A part has no cuts left inside, but may have marks at its ends: said—"No */
  private void addPart(int start, int end) {
    int wordStart = Text.skip(text, start, end, Tokenizer::isPeeled);
    int wordEnd = Text.skipBack(text, end, wordStart, Tokenizer::isPeeled);
    int ending = wordEnd - Clitics.endingLength(listed(wordStart, wordEnd));
    for (int at = start; at < wordStart; at++) {
      add(at, at + 1);
    }
    add(wordStart, ending);
    add(ending, wordEnd);
    for (int at = wordEnd; at < end; at++) {
      add(at, at + 1);
    }
  }

  /** The end of the token that divides a piece at {@code at}; {@code at} if there is none. */
  private int dividerEnd(int at, int end) {
    int c = text.codePointAt(at);
    if (Characters.isLetterOrDigit(c)) {
      return at;
    }
    if (Emoji.startsWith(c)) {
      return Emoji.end(text, at, end);
    }
    int repeatedEnd = Text.skip(text, at, end, same -> same == c);
    if (c == '…' || c == '—' || ((c == '.' || c == '-') && repeatedEnd > at + 1)) {
      return repeatedEnd;
    }
    int before = text.codePointBefore(at);
    int after = at + 1 < end ? text.codePointAt(at + 1) : Characters.NONE;
    boolean divides =
        (DIVIDERS.indexOf(c) >= 0
                && Characters.isLetterOrDigit(before)
                && Characters.isLetter(after))
            || ("+-–*^".indexOf(c) >= 0 && Characters.isDigit(before) && Characters.isDigit(after))
            || (c == ',' && Characters.isLetter(before) && Characters.isLetter(after))
            || (c == '.' && Characters.isSmall(before) && Characters.isCapital(after));
    return divides ? at + 1 : at;
  }

  private String listed(int start, int end) {
    return end - start > LONGEST_LISTED ? "" : text.substring(start, end);
  }

  private void add(int start, int end) {
    if (start < end) {
      tokens.add(new Span(start, end));
    }
  }

  private static boolean isPeeled(int c) {
    return PEELED.indexOf(c) >= 0 || Characters.isQuoteOrBracket(c);
  }

  private static boolean isCurrency(int c) {
    return Character.getType(c) == Character.CURRENCY_SYMBOL;
  }
}
