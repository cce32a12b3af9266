package dev.reword.documents.asciidoc;

import dev.reword.core.text.Characters;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What stands before the separator of a cell, such as {@code 2.3+^a}.
 *
 * @param style a letter, or {@link #NO_STYLE}
 */
record CellSpecifier(int copies, int columns, int rows, char style) {
  static final char NO_STYLE = ' ';
  static final CellSpecifier NONE = new CellSpecifier(1, 1, 1, NO_STYLE);

  /** No real table repeats or spans more, and each copy takes time. */
  private static final int MOST = 200;

  private static final int LONGEST = 16;
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?:(?=\\.?\\d)(\\d*)(?:\\.(\\d*))?([*+]))?(?:[<^>](?:\\.[<^>]?)?|\\.[<^>])?([a-z])?");

  /** Null if the text is no specifier. */
  static @Nullable CellSpecifier parse(String text) {
    if (text.isEmpty()) {
      return NONE;
    }
    boolean isWord = text.length() > 1 && Characters.isLetter(text.charAt(0));
    Matcher parts = isWord || text.length() > LONGEST ? null : SYNTAX.matcher(text);
    if (parts == null || !parts.matches()) {
      return null;
    }
    char style = parts.group(4) == null ? NO_STYLE : parts.group(4).charAt(0);
    return "*".equals(parts.group(3))
        ? new CellSpecifier(count(parts.group(1)), 1, 1, style)
        : new CellSpecifier(1, count(parts.group(1)), count(parts.group(2)), style);
  }

  /** The number that some digits give, kept within bounds; 1 for none. */
  static int count(@Nullable String digits) {
    if (digits == null || digits.isEmpty()) {
      return 1;
    }
    return digits.length() > 3 ? MOST : Math.max(1, Math.min(MOST, Integer.parseInt(digits)));
  }
}
