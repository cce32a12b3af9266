package dev.reword.core.transform;

import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.spi.TextToken;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** Which tokens no transform may change or move. */
public record TokenProtection(
    boolean keepAcronyms,
    boolean keepNumbers,
    boolean keepUrlsEmails,
    boolean keepCodeTokens,
    long minWordLength,
    List<Predicate<String>> custom) {
  private static final String OPENERS = "([{<\"'“‘";
  private static final String CLOSERS = ".,;:!?…)]}>\"'”’";

  /** The tokens, with those protected that a rule covers. */
  public List<TextToken> apply(List<TextToken> tokens) {
    String text = TextTokens.join(tokens);
    BitSet kept = new BitSet();
    Text.words(text).forEach(chunk -> markChunk(text, chunk, kept));
    if (keepCodeTokens) {
      markBackticks(text, kept);
    }
    List<TextToken> marked = new ArrayList<>(tokens.size());
    int offset = 0;
    for (TextToken token : tokens) {
      boolean keeps = kept.get(offset) || keepsByItself(token);
      marked.add(
          keeps
              ? new TextToken(token.type(), token.value(), true, token.pos(), token.place())
              : token);
      offset += token.value().length();
    }
    return marked;
  }

  private boolean keepsByItself(TextToken token) {
    String word = token.value();
    if (token.type() != TextToken.Type.WORD) {
      return keepNumbers && token.type() == TextToken.Type.NUMBER;
    }
    return Letters.of(word).size() < minWordLength
        || (keepAcronyms && isAcronym(word))
        || custom.stream().anyMatch(test -> test.test(word));
  }

  private static boolean isAcronym(String word) {
    int capitals =
        Text.skip(word, 0, word.length(), c -> Characters.isCapital(c) || Characters.isMark(c));
    return Capitals.isAllCapitals(word.substring(0, capitals))
        && List.of("", "s", "'s", "’s").contains(word.substring(capitals));
  }

  private void markChunk(String text, Span chunk, BitSet kept) {
    int start = Text.skip(text, chunk.start(), chunk.end(), c -> OPENERS.indexOf(c) >= 0);
    int end = Text.skipBack(text, chunk.end(), start, c -> CLOSERS.indexOf(c) >= 0);
    String core = text.substring(start, end);
    if (isAddress(core)
        ? keepUrlsEmails
        : keepCodeTokens && (isCode(core) || chunk.of(text).contains("()"))) {
      kept.set(start, end);
    }
    for (Predicate<String> test : custom) {
      boolean hasWord =
          TextTokens.split(chunk.of(text)).stream()
              .anyMatch(token -> token.type() == TextToken.Type.WORD && test.test(token.value()));
      if (!hasWord && test.test(core)) {
        kept.set(start, end);
      } else if (!hasWord && test.test(chunk.of(text))) {
        kept.set(chunk.start(), chunk.end());
      }
    }
  }

  private static boolean isAddress(String core) {
    int at = core.indexOf('@');
    int period = core.lastIndexOf('.');
    return core.contains("://")
        || core.startsWith("www.")
        || (at > 0 && period > at + 1 && period < core.length() - 1);
  }

  private static boolean isCode(String core) {
    if (core.contains("_")
        || core.contains("\\")
        || core.startsWith("/")
        || core.indexOf('/') != core.lastIndexOf('/')) {
      return true;
    }
    for (int at = 1; at < core.length(); at++) {
      int before = core.codePointBefore(at);
      int c = core.codePointAt(at);
      if ((Characters.isSmall(before) && Characters.isCapital(c))
          || (Characters.isLetter(before)
              && (Characters.isDigit(c)
                  || (c == '.' && Characters.isLetter(Text.at(core, at + 1)))))
          || (Characters.isDigit(before) && Characters.isLetter(c))) {
        return true;
      }
    }
    return false;
  }

  private static void markBackticks(String text, BitSet kept) {
    for (int open = text.indexOf('`'); open >= 0; ) {
      int close =
          Text.skip(text, open + 1, text.length(), c -> c != '`' && !Characters.isLineBreak(c));
      if (Text.at(text, close) == '`') {
        kept.set(open, close + 1);
      }
      open = text.indexOf('`', close + 1);
    }
  }
}
