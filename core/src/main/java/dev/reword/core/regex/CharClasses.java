package dev.reword.core.regex;

import dev.reword.core.platform.Platform;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The classes that a pattern can name: {@code \w}, {@code \s}, {@code \p{Lu}} and the like. */
final class CharClasses {
  /** Short and long names of the general categories, in the order of {@link Character#getType}. */
  private static final List<String> CATEGORIES =
      List.of(
          "Cn Unassigned",
          "Lu Uppercase_Letter LC Cased_Letter",
          "Ll Lowercase_Letter LC Cased_Letter",
          "Lt Titlecase_Letter LC Cased_Letter",
          "Lm Modifier_Letter",
          "Lo Other_Letter",
          "Mn Nonspacing_Mark",
          "Me Enclosing_Mark",
          "Mc Spacing_Mark",
          "Nd Decimal_Number digit",
          "Nl Letter_Number",
          "No Other_Number",
          "Zs Space_Separator",
          "Zl Line_Separator",
          "Zp Paragraph_Separator",
          "Cc Control cntrl",
          "Cf Format",
          "",
          "Co Private_Use",
          "Cs Surrogate",
          "Pd Dash_Punctuation",
          "Ps Open_Punctuation",
          "Pe Close_Punctuation",
          "Pc Connector_Punctuation",
          "Po Other_Punctuation",
          "Sm Math_Symbol",
          "Sc Currency_Symbol",
          "Sk Modifier_Symbol",
          "So Other_Symbol",
          "Pi Initial_Punctuation",
          "Pf Final_Punctuation");

  private CharClasses() {}

  static boolean isLineTerminator(int c) {
    return Characters.isLineBreak(c) || c == 0x2028 || c == 0x2029;
  }

  /** Whether {@code \w} matches. Simple case folding adds the long s and the Kelvin sign. */
  static boolean isWord(int c, CaseFolding folding) {
    return Characters.isAsciiLetterOrDigit(c)
        || c == '_'
        || (folding == CaseFolding.SIMPLE && (c == 0x17F || c == 0x212A));
  }

  /** Whether Python's {@code \w} matches. */
  static boolean isUnicodeWord(int c) {
    return c == '_' || Characters.isLetterOrDigit(c);
  }

  /** A POSIX class such as {@code upper}, which holds only ASCII; null if it is unknown. */
  static @Nullable IntPredicate posix(String name) {
    IntPredicate set =
        switch (name) {
          case "alnum" -> Characters::isLetterOrDigit;
          case "alpha" -> Characters::isLetter;
          case "ascii" -> c -> true;
          case "blank" -> c -> c == ' ' || c == '\t';
          case "cntrl" -> c -> c < ' ' || c == 0x7F;
          case "digit" -> Characters::isDigit;
          case "graph" -> c -> c > ' ' && c < 0x7F;
          case "lower" -> Characters::isSmall;
          case "print" -> c -> c >= ' ' && c < 0x7F;
          case "punct" -> Characters::isAsciiPunctuation;
          case "space" -> Characters::isSpace;
          case "upper" -> Characters::isCapital;
          case "word" -> Characters::isWord;
          case "xdigit" -> c -> Character.digit((char) c, 16) >= 0;
          default -> null;
        };
    return set == null ? null : c -> c < 0x80 && set.test(c);
  }

  /** The class that stands between the braces of {@code \p}, or null if it is unknown. */
  static @Nullable IntPredicate property(String expression, Platform platform) {
    int equals = expression.indexOf('=');
    if (equals >= 0) {
      String value = expression.substring(equals + 1);
      return switch (expression.substring(0, equals)) {
        case "General_Category", "gc" -> category(value);
        case "Script", "sc" -> platform.script(value);
        default -> null;
      };
    }
    IntPredicate category = category(expression);
    if (category != null) {
      return category;
    }
    return switch (expression) {
      case "Any" -> c -> true;
      case "ASCII" -> c -> c < 0x80;
      case "Assigned" -> c -> Character.getType(c) != Character.UNASSIGNED;
      case "White_Space", "space" -> Characters::isSpace;
      default -> platform.binaryProperty(expression);
    };
  }

  private static @Nullable IntPredicate category(String name) {
    String initial =
        switch (name) {
          case "Letter" -> "L";
          case "Mark", "Combining_Mark" -> "M";
          case "Number" -> "N";
          case "Separator" -> "Z";
          case "Other" -> "C";
          case "Punctuation", "punct" -> "P";
          case "Symbol" -> "S";
          default -> name;
        };
    BitSet types = new BitSet();
    for (int type = 0; type < CATEGORIES.size(); type++) {
      String names = CATEGORIES.get(type);
      boolean named =
          initial.length() == 1 ? names.startsWith(initial) : Text.wordSet(names).contains(name);
      types.set(type, named);
    }
    return types.isEmpty() ? null : c -> types.get(Character.getType(c));
  }

  static boolean hasUnicodeWords(Set<RegexFlag> flags) {
    return flags.contains(RegexFlag.PYTHON) || flags.contains(RegexFlag.UNICODE_WORDS);
  }
}
