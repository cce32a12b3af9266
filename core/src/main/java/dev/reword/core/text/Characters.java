package dev.reword.core.text;

/**
 * The classes of character that prose rules speak of.
 *
 * <p>Built on {@link Character#getType}, because the JDK's whitespace and case tests give other
 * answers once compiled to JavaScript.
 */
public final class Characters {
  /** Stands in a block's text for something that is not prose, such as inline code. */
  public static final char OBJECT = '\uFFFC';

  /** Returned in place of a character before the start or past the end of a text. */
  public static final int NONE = -1;

  public static final char BYTE_ORDER_MARK = '\uFEFF';

  /** First and last code point of each range of the scripts that are written without spaces. */
  private static final int[][] UNSPACED = {
    {0x0E00, 0x0EFF}, // Thai, Lao
    {0x1000, 0x109F}, // Myanmar
    {0x1100, 0x11FF}, // Hangul jamo
    {0x1780, 0x17FF}, // Khmer
    {0x3005, 0x3007}, // Han iteration and number marks
    {0x3021, 0x31FF}, // kana, compatibility jamo
    {0x3400, 0x9FFF}, // Han
    {0xA960, 0xA97F}, // Hangul jamo
    {0xA9E0, 0xA9FF}, // Myanmar
    {0xAA60, 0xAA7F}, // Myanmar
    {0xAC00, 0xD7FF}, // Hangul
    {0xF900, 0xFAFF}, // Han compatibility forms
    {0xFF66, 0xFFDC}, // half-width kana and jamo
    {0x16FE3, 0x16FE3}, // Han iteration mark
    {0x1AFF0, 0x1B16F}, // archaic kana
    {0x20000, 0x3FFFF}, // Han
  };

  private Characters() {}

  /** Whether {@code c} has Unicode's {@code White_Space} property. */
  public static boolean isSpace(int c) {
    if (c <= ' ') {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return c >= 0x85 && (c == 0x85 || isSeparator(c));
  }

  private static boolean isSeparator(int c) {
    return switch (c) {
      case 0xA0, 0x1680, 0x2028, 0x2029, 0x202F, 0x205F, 0x3000 -> true;
      default -> c >= 0x2000 && c <= 0x200A;
    };
  }

  /** Whether {@code c} is whitespace to JavaScript. */
  public static boolean isScriptSpace(int c) {
    return c == BYTE_ORDER_MARK || (c != 0x85 && isSpace(c));
  }

  /** The usual name of a code point, such as U+00E9. */
  public static String nameOf(int c) {
    String digits = Text.upper(Integer.toHexString(c));
    return "U+" + "0000".substring(Math.min(4, digits.length())) + digits;
  }

  public static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  /** Whether {@code c} is whitespace that stays on its line. */
  public static boolean isBlank(int c) {
    return isSpace(c) && !isLineBreak(c);
  }

  /** Whether {@code c} is a soft hyphen or a word joiner, which a reader does not see. */
  public static boolean isInvisible(int c) {
    return c == 0xAD || c == 0x2060;
  }

  public static boolean isApostrophe(int c) {
    return c == '\'' || c == '’';
  }

  public static boolean isOpeningQuote(int c) {
    return "\"'“‘„«‹".indexOf(c) >= 0;
  }

  public static boolean isQuoteOrBracket(int c) {
    return "\"'“”‘’„«»‹›()[]{}".indexOf(c) >= 0;
  }

  /** Whether {@code c} is a combining mark or a variation selector. */
  public static boolean isMark(int c) {
    if (c < 0x300) {
      return false;
    }
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  public static boolean isLetter(int c) {
    if (c < 0x80) {
      return isAsciiLetter(c);
    }
    int type = Character.getType(c);
    return type >= Character.UPPERCASE_LETTER && type <= Character.OTHER_LETTER;
  }

  public static boolean isDigit(int c) {
    return c < 0x80 ? isAsciiDigit(c) : Character.getType(c) == Character.DECIMAL_DIGIT_NUMBER;
  }

  public static boolean isLetterOrDigit(int c) {
    return isLetter(c) || isDigit(c);
  }

  public static boolean isAsciiLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  public static boolean isAsciiDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isAsciiLetterOrDigit(int c) {
    return isAsciiLetter(c) || isAsciiDigit(c);
  }

  public static boolean isAsciiPunctuation(int c) {
    return c > ' ' && c < 0x7F && !isAsciiLetterOrDigit(c);
  }

  public static boolean isCapital(int c) {
    if (c < 0x80) {
      return c >= 'A' && c <= 'Z';
    }
    int type = Character.getType(c);
    return type == Character.UPPERCASE_LETTER || type == Character.TITLECASE_LETTER;
  }

  public static boolean isSmall(int c) {
    return c < 0x80 ? c >= 'a' && c <= 'z' : Character.getType(c) == Character.LOWERCASE_LETTER;
  }

  /** Whether the upper and lower case of {@code c} differ. */
  public static boolean hasCase(int c) {
    if (c < 0x80) {
      return isAsciiLetter(c);
    }
    String character = new String(Character.toChars(c));
    return !Text.upper(character).equals(Text.lower(character));
  }

  /** Whether {@code c} belongs to a script that puts no spaces between its words. */
  public static boolean isUnspaced(int c) {
    for (int[] range : UNSPACED) {
      if (c <= range[1]) {
        return c >= range[0];
      }
    }
    return false;
  }

  public static boolean isHanOrKana(int c) {
    boolean otherScript =
        (c >= 0x3131 && c <= 0x318E)
            || (c >= 0xA960 && c <= 0xD7FF)
            || (c >= 0xFFA0 && c <= 0xFFDC);
    return c >= 0x3005 && !otherScript && isUnspaced(c);
  }

  /** Whether {@code c} is a letter, digit or underscore of a script that spaces its words. */
  public static boolean isWord(int c) {
    return c == '_' || (isLetterOrDigit(c) && !isUnspaced(c));
  }
}
