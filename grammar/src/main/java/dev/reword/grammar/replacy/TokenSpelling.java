package dev.reword.grammar.replacy;

import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.grammar.tags.NumberTags;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the spelling of a token says of it. */
final class TokenSpelling {
  private static final Map<String, String> NORMS =
      Map.of("n't", "not", "nt", "not", "'m", "am", "'re", "are", "'ve", "have", "'ll", "will");

  /** Pieces that are short for a word only where they touch the other half. */
  private static final Map<String, String> FUSED_NORMS =
      Map.of("ca", "can", "wo", "will", "sha", "shall", "gon", "going", "na", "to", "ta", "to");

  private static final Pattern NUMBER = Pattern.compile("\\p{Nd}+(?:/\\p{Nd}+|st|nd|rd|th)?");
  private static final Pattern HOST =
      Pattern.compile("(?i)[\\p{L}\\d][\\p{L}\\d.-]*\\.(\\p{L}{2,})(?::\\d+)?(?:/[^@]*)?");
  private static final Set<String> GENERAL_DOMAINS =
      Text.wordSet(
          "com org net edu gov mil int info biz name mobi app dev xyz blog shop site online tech uk eu");
  private static final Set<String> COUNTRY_DOMAINS = Set.of(Locale.getISOCountries());
  private static final int LONGEST_SHAPE_RUN = 4;

  private TokenSpelling() {}

  static String norm(ParagraphToken token) {
    String word = token.lower();
    String text = token.paragraph.text;
    if (word.equals("'s")
        && text.regionMatches(/* ignoreCase= */ true, token.start() - 3, "let", 0, 3)) {
      return Characters.isLetter(Text.before(text, token.start() - 3)) ? word : "us";
    }
    boolean fused =
        Characters.isLetter(Text.at(text, token.end()))
            || Characters.isLetter(Text.before(text, token.start()));
    return (fused && FUSED_NORMS.containsKey(word) ? FUSED_NORMS : NORMS).getOrDefault(word, word);
  }

  static String shape(String word) {
    StringBuilder shape = new StringBuilder();
    int last = Characters.NONE;
    int repeats = 0;
    for (int c : word.codePoints().toArray()) {
      int symbol = symbolOf(c);
      repeats = symbol == last ? repeats + 1 : 1;
      last = symbol;
      if (repeats <= LONGEST_SHAPE_RUN) {
        shape.appendCodePoint(symbol);
      }
    }
    return shape.toString();
  }

  private static int symbolOf(int c) {
    if (Characters.isLetter(c)) {
      return Characters.isCapital(c) ? 'X' : 'x';
    }
    return Characters.isDigit(c) ? 'd' : c;
  }

  static boolean isAlphabetic(String word) {
    return Characters.isLetter(word.codePointAt(0))
        && Text.all(word, c -> Characters.isLetter(c) || Characters.isMark(c));
  }

  static boolean isLower(String word) {
    return Text.any(word, Characters::isSmall) && !Text.any(word, Characters::isCapital);
  }

  static boolean isUpper(String word) {
    return Text.any(word, Characters::isCapital) && !Text.any(word, Characters::isSmall);
  }

  static boolean isTitle(String word) {
    List<Span> runs = Text.stretches(word, c -> Characters.isLetter(c) || Characters.isMark(c));
    return !runs.isEmpty()
        && runs.stream()
            .allMatch(
                run ->
                    Characters.isCapital(word.codePointAt(run.start()))
                        && !Capitals.isFixed(run.of(word)));
  }

  static boolean isPunctuation(String word) {
    return Text.all(
        word,
        c ->
            switch (Character.getType(c)) {
              case Character.DASH_PUNCTUATION,
                  Character.START_PUNCTUATION,
                  Character.END_PUNCTUATION,
                  Character.CONNECTOR_PUNCTUATION,
                  Character.OTHER_PUNCTUATION,
                  Character.INITIAL_QUOTE_PUNCTUATION,
                  Character.FINAL_QUOTE_PUNCTUATION ->
                  true;
              default -> false;
            });
  }

  static boolean isCurrency(String word) {
    return Text.all(word, c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
  }

  static boolean isOneOf(String marks, String word) {
    return word.length() == 1 && marks.contains(word);
  }

  static boolean isLikeNumber(String lower) {
    String bare =
        lower
            .substring("+-±~".indexOf(lower.charAt(0)) >= 0 ? 1 : 0)
            .replace(",", "")
            .replace(".", "");
    return NUMBER.matcher(bare).matches() || NumberTags.isNumberWord(bare);
  }

  static boolean isLikeUrl(String lower) {
    if (Stream.of("http://", "https://", "www.").anyMatch(lower::startsWith)) {
      return true;
    }
    Matcher host = HOST.matcher(lower);
    return host.matches()
        && (GENERAL_DOMAINS.contains(host.group(1))
            || COUNTRY_DOMAINS.contains(Text.upper(host.group(1))));
  }
}
