package dev.reword.grammar.tags;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.Term;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The tags of numbers, which go by shape. */
public final class NumberTags {
  private static final Set<String> MULTIPLES =
      Text.wordSet("hundred thousand million billion trillion");
  private static final Set<String> CARDINALS =
      Text.wordSet(
          """
          zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
          sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety
          """);
  private static final Set<String> ORDINALS =
      Text.wordSet(
          """
          first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth
          fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth thirtieth fortieth
          fiftieth sixtieth seventieth eightieth ninetieth hundredth thousandth millionth billionth
          """);
  private static final String DIGITS = "[+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)";
  private static final Pattern ROMAN = Pattern.compile("(?=..)(?:XL|L?X{0,3})(?:IX|IV|V?I{0,3})");

  /** Shorter ones with C, D or M are mostly words or acronyms, such as MIX and CLI. */
  private static final Pattern LONG_ROMAN =
      Pattern.compile("(?=.{4})M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})");

  private record ByShape(Pattern shape, List<Tag> tags) {
    ByShape(String shape, Tag... tags) {
      this(Pattern.compile(shape), List.of(tags));
    }
  }

  private static final List<ByShape> SHAPES =
      List.of(
          new ByShape(DIGITS + "[+°]?", Tag.CARDINAL, Tag.NUMERIC_VALUE),
          new ByShape("\\d+(?:st|nd|rd|th)", Tag.ORDINAL, Tag.NUMERIC_VALUE),
          new ByShape(DIGITS + "%", Tag.PERCENT, Tag.CARDINAL, Tag.NUMERIC_VALUE),
          new ByShape("\\d+[/⁄]\\d+", Tag.FRACTION, Tag.NUMERIC_VALUE),
          new ByShape("-?\\p{Sc}" + DIGITS + "(?:[kmb]|bn)?|" + DIGITS + "\\p{Sc}", Tag.MONEY),
          new ByShape("\\d{1,2}(?::[0-5]\\d){1,2}(?:[ap]m)?|\\d{1,2}[ap]m", Tag.TIME),
          new ByShape("\\d{4}-\\d\\d-\\d\\d|\\d{1,2}/\\d{1,2}/\\d{2,4}", Tag.DATE),
          new ByShape("(?:\\+?\\d{1,3}-){0,2}\\d{3}-\\d{4}", Tag.PHONE_NUMBER));

  private NumberTags() {}

  /** Whether a lower-case word is a cardinal or an ordinal. */
  public static boolean isNumberWord(String word) {
    return CARDINALS.contains(word) || MULTIPLES.contains(word) || ORDINALS.contains(word);
  }

  static void give(TaggedTerm term) {
    String word = term.bare();
    if (Text.any(word, Characters::isAsciiDigit)) {
      SHAPES.stream()
          .filter(known -> known.shape.matcher(word).matches())
          .findFirst()
          .ifPresent(known -> term.replaceWith(known.tags.toArray(Tag[]::new)));
    } else {
      giveToWord(term, word);
    }
    TaggedTerm before = term.previous();
    if (term.has(Tag.PHONE_NUMBER) && isAreaCode(before)) {
      before.replaceWith(Tag.PHONE_NUMBER);
    }
    if (before.bare().equals("and")
        && before.previous().has(Tag.MULTIPLE)
        && term.has(Tag.TEXT_VALUE)
        && before.joinsPrevious()) {
      before.replaceWith(Tag.TEXT_VALUE);
    }
    if (before.has(Tag.CARDINAL) && term.joinsPrevious()) {
      before.addIf(word.equals("percent") || word.equals("%"), Tag.PERCENT);
      if (before.has(Tag.TEXT_VALUE) && isDenominator(word)) {
        before.add(Tag.FRACTION);
        term.replaceWith(Tag.FRACTION, Tag.TEXT_VALUE);
      }
    }
    term.addIf(term.word.split() == Term.Split.RANGE, Tag.NUMBER_RANGE);
  }

  private static void giveToWord(TaggedTerm term, String word) {
    if (MULTIPLES.contains(word)) {
      term.replaceWith(Tag.MULTIPLE, Tag.TEXT_VALUE);
    } else if (CARDINALS.contains(word) && !term.is("PRP", "NN")) {
      term.replaceWith(Tag.CARDINAL, Tag.TEXT_VALUE);
    } else if (ORDINALS.contains(word) && !(word.equals("second") && term.is("NN"))) {
      term.replaceWith(Tag.ORDINAL, Tag.TEXT_VALUE);
    } else if (word.equals("half")) {
      term.replaceWith(Tag.FRACTION, Tag.TEXT_VALUE);
    } else if (term.isCapitalised() && isRoman(term.word.written().text())) {
      term.replaceWith(Tag.ROMAN_NUMERAL);
    }
  }

  private static boolean isRoman(String word) {
    return ROMAN.matcher(word).matches() || LONG_ROMAN.matcher(word).matches();
  }

  /** (202), +1, or three digits right before the number. */
  private static boolean isAreaCode(TaggedTerm term) {
    return term.has(Tag.NUMERIC_VALUE)
        && (term.word.post().startsWith(")")
            || term.bare().startsWith("+")
            || (term.bare().length() == 3 && term.joined().bare().length() == "555-0100".length()));
  }

  private static boolean isDenominator(String word) {
    boolean pluralOrdinal =
        word.endsWith("s") && ORDINALS.contains(word.substring(0, word.length() - 1));
    return word.equals("quarter")
        || word.equals("quarters")
        || (pluralOrdinal && !word.equals("seconds"));
  }
}
