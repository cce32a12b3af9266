package dev.reword.documents.office;

import dev.reword.core.document.Zone;
import dev.reword.core.text.Characters;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells from the names of styles and fonts which are for code, and which for headings. */
public final class StyleNames {
  /** How far the styles that a style is based on are followed. They may form a circle. */
  public static final int MOST_ANCESTORS = 20;

  private static final Pattern CODE =
      Pattern.compile(
          "(?i)\\b(code|verbatim|preformatted|teletype|source text|macro( text)?|html (keyboard|sample|typewriter|variable))\\b");
  private static final Pattern CODE_FONT =
      Pattern.compile(
          "(?i)courier|consol(as|ata)|menlo|monaco|lucida (console|sans typewriter)|\\b(mono\\d*|monospaced?|code)\\b");
  private static final Pattern HEADING = Pattern.compile("(?i)^(heading ?\\d|(sub)?title)$");
  private static final Pattern LIST = Pattern.compile("(?i)list (bullet|number) ?\\d?");
  private static final int DEEPEST_HEADING = 6;
  private static final Pattern WORD_JOINT =
      Pattern.compile("(?<=[a-z])(?=[A-Z])|(?<=HTML)(?=[A-Z])|_20_|_5f_|_");

  private StyleNames() {}

  /**
   * {@link Zone#OPAQUE} for code, {@link Zone#HEADING}, or null.
   *
   * @param lineage the names of a style and of those that it is based on
   */
  public static @Nullable Zone zoneOf(List<String> lineage) {
    List<String> names = lineage.stream().map(StyleNames::inWords).toList();
    if (names.stream().anyMatch(CODE.asPredicate())) {
      return Zone.OPAQUE;
    }
    return names.stream().anyMatch(HEADING.asPredicate()) ? Zone.HEADING : null;
  }

  /**
   * The element of HTML for a paragraph: {@code h1} to {@code h6}, {@code li}, or else empty.
   *
   * @param lineage the names of its style and of those that it is based on
   */
  public static String elementOf(List<String> lineage) {
    for (String style : lineage) {
      String name = inWords(style);
      if (HEADING.matcher(name).matches()) {
        char last = name.charAt(name.length() - 1);
        int ofTitle = name.length() == "title".length() ? 1 : 2;
        return headingOf(Characters.isAsciiDigit(last) ? last - '0' : ofTitle);
      }
      if (LIST.matcher(name).matches()) {
        return "li";
      }
    }
    return "";
  }

  /** The element of HTML for a heading. Office files have more levels than it. */
  public static String headingOf(int level) {
    return "h" + Math.max(1, Math.min(level, DEEPEST_HEADING));
  }

  public static boolean isCodeFont(String family) {
    return CODE_FONT.matcher(family).find();
  }

  /** "Source Text" for {@code SourceText}, {@code Source_Text} and {@code Source_20_Text}. */
  public static String inWords(String name) {
    return WORD_JOINT.matcher(name).replaceAll(" ");
  }
}
