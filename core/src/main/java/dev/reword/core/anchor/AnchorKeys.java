package dev.reword.core.anchor;

import dev.reword.core.platform.Platform;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Reduces titles and fragments to their letters and digits, on which all tools agree. A fragment
 * fits a title if the two share a key.
 */
public record AnchorKeys(Platform platform) {
  /** GitHub puts this before every id, and links work with it and without. */
  private static final String GITHUB_PREFIX = "user-content-";

  /** The keys of a link's fragment. A number at its end may count headings with one title. */
  public Set<String> ofFragment(String fragment) {
    String own =
        fragment.startsWith(GITHUB_PREFIX) ? fragment.substring(GITHUB_PREFIX.length()) : fragment;
    int number = Text.skipBack(own, own.length(), 0, Characters::isAsciiDigit);
    return keys(List.of(letters(own), letters(own.substring(0, number))));
  }

  /** The keys of a title. Some tools drop all that is not ASCII, and some a number at the start. */
  Set<String> ofTitle(String title) {
    String all = letters(title);
    String ascii = Text.only(all, Characters::isAsciiLetterOrDigit);
    return keys(List.of(all, ascii, withoutFirstNumber(all), withoutFirstNumber(ascii)));
  }

  /** The letters and digits of a text, without accents and in the case that they have. */
  String letters(String text) {
    return Text.only(platform.decompose(text), Characters::isLetterOrDigit);
  }

  private static String withoutFirstNumber(String letters) {
    return letters.substring(Text.skip(letters, 0, letters.length(), Characters::isDigit));
  }

  private static Set<String> keys(List<String> spellings) {
    Set<String> keys = new LinkedHashSet<>();
    spellings.forEach(spelling -> keys.add(Text.lower(spelling)));
    keys.remove("");
    return keys;
  }
}
