package dev.reword.core.regex;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.function.IntPredicate;

/** Which characters a regular expression takes to be the same. */
enum CaseFolding {
  /** Without {@code i}. */
  NONE {
    @Override
    int canonical(int c) {
      return c;
    }
  },

  /** With {@code i} alone: by single-unit upper case, which never leads into ASCII. */
  UPPER_CASE {
    @Override
    int canonical(int c) {
      if (c < 0x80) {
        return Characters.isSmall(c) ? c - ('a' - 'A') : c;
      }
      int upper = Character.toUpperCase(c);
      boolean upperCaseIsTwoLetters = c >= 0x1F80 && c <= 0x1FFC && isTitleCase(upper);
      return upper < 0x80 || upperCaseIsTwoLetters ? c : upper;
    }
  },

  /** With {@code i} and {@code u}: by simple case folding. */
  SIMPLE {
    @Override
    int canonical(int c) {
      if (c < 0x80) {
        return Characters.isCapital(c) ? c + ('a' - 'A') : c;
      }
      boolean turkish = c == 'İ' || c == 'ı';
      return turkish ? c : Character.toLowerCase(Character.toUpperCase(c));
    }
  };

  /** The characters that no case mapping leads to from the other members of their class. */
  private static final String UNREACHABLE =
      "\u00B5\u017F\u0345\u03C2\u03D0\u03D1\u03D5\u03D6\u03F0\u03F1\u03F4\u03F5\u1C80\u1C81\u1C82"
          + "\u1C83\u1C84\u1C85\u1C86\u1C87\u1C88\u1E9B\u1E9E\u1FBE\u2126\u212A\u212B";

  abstract int canonical(int c);

  /** Whether {@code c}, or any character that is the same as it, passes the test. */
  boolean anyVariant(int c, IntPredicate test) {
    if (test.test(c)) {
      return true;
    }
    int lower = Character.toLowerCase(Character.toUpperCase(c));
    int upper = Character.toUpperCase(lower);
    if (this == NONE || (lower == upper && lower != 'ß')) {
      return false;
    }
    int canonical = canonical(c);
    IntPredicate passes = variant -> test.test(variant) && canonical(variant) == canonical;
    return passes.test(lower)
        || passes.test(upper)
        || passes.test(Character.toTitleCase(lower))
        || Text.any(UNREACHABLE, passes);
  }

  private static boolean isTitleCase(int c) {
    return Character.getType(c) == Character.TITLECASE_LETTER;
  }
}
