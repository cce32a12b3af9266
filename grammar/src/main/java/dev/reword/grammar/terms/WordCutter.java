package dev.reword.grammar.terms;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.grammar.tokens.Emoji;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cuts a text into written words. */
public final class WordCutter {
  /** A hyphen after one of these does not divide a word. */
  public static final Set<String> PREFIXES =
      Text.wordSet(
          """
          anti bi co contra de ex extra infra inter intra macro micro mis mono multi out peri pre pro
          proto pseudo re sub supra trans tri un
          """);

  private static final Set<String> SUFFIXES =
      Text.wordSet("able designate elect ish less like type");
  private static final Set<String> SIGN_WORDS = Set.of("&", "%", "@");

  private final String text;
  private final List<Span> words = new ArrayList<>();
  private boolean inQuotation;

  private WordCutter(String text) {
    this.text = text;
  }

  public static List<WrittenWord> cut(String text, Span sentence) {
    WordCutter cutter = new WordCutter(text);
    int start = Text.skip(text, sentence.start(), sentence.end(), Characters::isSpace);
    while (start < sentence.end()) {
      int end = Text.skip(text, start, sentence.end(), c -> !Characters.isSpace(c));
      cutter.addPiece(start, end);
      start = Text.skip(text, end, sentence.end(), Characters::isSpace);
    }
    return cutter.withPunctuation(sentence);
  }

  static boolean isHyphen(int c) {
    return "-‐‑–".indexOf(c) >= 0;
  }

  private void addPiece(int start, int end) {
    if (Text.skip(text, start, end, Characters::isAsciiLetter) == end) {
      words.add(new Span(start, end));
      return;
    }
    String piece = text.substring(start, end);
    boolean holdsUrl = piece.contains("://") || piece.contains("www.");
    int rest = start;
    for (int at = start; at < end; at++) {
      int c = text.codePointAt(at);
      boolean ownWord = c == Characters.OBJECT || Emoji.startsWith(c);
      boolean doubled = (c == '.' || c == '-') && at + 1 < end && text.charAt(at + 1) == c;
      if (ownWord || (!holdsUrl && (doubled || c == '—' || c == '…'))) {
        addTrimmed(rest, at);
        rest = ownWord ? Emoji.end(text, at, end) : Text.skip(text, at, end, same -> same == c);
        if (ownWord) {
          words.add(new Span(at, rest));
        }
        at = rest - 1;
      }
    }
    addTrimmed(rest, end);
  }

  private void addTrimmed(int from, int to) {
    String piece = text.substring(from, to);
    if (SIGN_WORDS.contains(piece) || Emoji.EMOTICONS.contains(piece)) {
      words.add(new Span(from, to));
      return;
    }
    int start = Text.skip(text, from, to, c -> !isCore(c));
    int end = Text.skipBack(text, to, start, c -> !isCore(c) && !Characters.isMark(c));
    boolean afterObject = Text.before(text, from) == Characters.OBJECT;
    if (start == end
        || (afterObject && start == from + 1 && Characters.isApostrophe(text.charAt(from)))) {
      return;
    }
    inQuotation |= Text.any(text.substring(from, start), c -> c == '\'' || c == '‘');
    start -= start > from && belongsInFront(text.charAt(start - 1), text.charAt(start)) ? 1 : 0;
    end += end < to && belongsBehind(text.substring(start, end), text.charAt(end)) ? 1 : 0;
    inQuotation &= !Text.any(text.substring(end, to), Characters::isApostrophe);
    addParts(start, end);
  }

  private static boolean belongsInFront(char sign, char first) {
    return ("#@".indexOf(sign) >= 0 && Characters.isLetterOrDigit(first))
        || ("+-.".indexOf(sign) >= 0 && Characters.isDigit(first));
  }

  private boolean belongsBehind(String word, char sign) {
    int last = Text.before(word, word.length());
    return switch (sign) {
      case '%', '°', '+' -> Characters.isDigit(last);
      case '.' -> WrittenWord.isDottedAcronym(word + ".");
      case '/' -> WrittenWord.isUrl(word);
      case '\'', '’' -> (last == 's' || last == 'S') && !inQuotation;
      default -> false;
    };
  }

  private void addParts(int start, int end) {
    String word = text.substring(start, end);
    List<Span> parts = Text.stretches(word, c -> !isHyphen(c));
    boolean whole =
        parts.size() < 2
            || !Text.any(word, Characters::isLetter)
            || (parts.get(0).length() == 1 && Characters.isLetter(word.charAt(0)))
            || PREFIXES.contains(Text.lower(parts.get(0).of(word)))
            || SUFFIXES.contains(Text.lower(parts.get(1).of(word)))
            || WrittenWord.isUrl(word)
            || WrittenWord.isEmail(word);
    for (Span part : whole ? List.of(new Span(0, word.length())) : parts) {
      words.add(new Span(start + part.start(), start + part.end()));
    }
  }

  private List<WrittenWord> withPunctuation(Span sentence) {
    List<WrittenWord> written = new ArrayList<>(words.size());
    int preStart = words.isEmpty() ? 0 : startOfPre(sentence.start(), words.get(0).start(), true);
    for (int i = 0; i < words.size(); i++) {
      Span span = words.get(i);
      int postEnd =
          i + 1 < words.size()
              ? startOfPre(span.end(), words.get(i + 1).start(), false)
              : sentence.end();
      String word = span.of(text);
      written.add(
          new WrittenWord(
              span,
              word,
              WrittenWord.normalise(word),
              text.substring(preStart, span.start()),
              text.substring(span.end(), postEnd)));
      preStart = postEnd;
    }
    return written;
  }

  /** Where no space divides two words, only opening marks belong to the second. */
  private int startOfPre(int from, int wordStart, boolean first) {
    int afterSpace = Text.skipBack(text, wordStart, from, c -> !Characters.isSpace(c));
    return afterSpace > from || first
        ? afterSpace
        : Text.skipBack(text, wordStart, from, c -> c == '(' || Characters.isOpeningQuote(c));
  }

  private static boolean isCore(int c) {
    return Characters.isLetterOrDigit(c)
        || c == '_'
        || Character.getType(c) == Character.CURRENCY_SYMBOL
        || Character.getType(c) == Character.OTHER_NUMBER;
  }
}
