package dev.reword.grammar.terms;

import dev.reword.core.platform.CurrentPlatform;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.regex.Pattern;

/**
 * A word as it stands in the text.
 *
 * @param pre the punctuation that touches its front
 * @param post all that follows it up to the next word's {@code pre}, whitespace included
 */
public record WrittenWord(Span span, String text, String normal, String pre, String post) {
  private static final Pattern DOTTED_ACRONYM = Pattern.compile("(?:\\p{L}\\.){2,40}");
  private static final Pattern DROPPED =
      Pattern.compile("[\\p{M}\\u00AD\\u200B-\\u200D\\u2060\\uFEFF]|(?<=\\d),(?=\\d)");
  private static final Pattern URL =
      Pattern.compile(
          "(?i)(?:https?://|www\\.).+|[\\w.-]+\\.(?:com|org|net|edu|gov|io|(?:co|com|org|net|ac|gov|edu)\\.[a-z]{2})(?:/.*)?");
  private static final Pattern EMAIL = Pattern.compile("[\\w.%+-]+@[\\w.-]+\\.\\p{L}{2,}");

  /** Lower case, without accents, the periods of an acronym, or commas between digits. */
  public static String normalise(String word) {
    if (Text.all(word, Characters::isAsciiLetterOrDigit)) {
      return Text.lower(word);
    }
    String plain = withoutAccents(Text.lower(word)).replace('’', '\'');
    return isDottedAcronym(word) ? plain.replace(".", "") : plain;
  }

  static String withoutAccents(String text) {
    return DROPPED.matcher(CurrentPlatform.get().decomposeForCompatibility(text)).replaceAll("");
  }

  public static boolean isDottedAcronym(String word) {
    return word.endsWith(".") && DOTTED_ACRONYM.matcher(word).matches();
  }

  public static boolean isUrl(String word) {
    return word.indexOf('.') >= 0 && URL.matcher(word).matches();
  }

  public static boolean isEmail(String word) {
    return word.indexOf('@') > 0 && EMAIL.matcher(word).matches();
  }

  /** Whether the word was cut off at a hyphen. */
  public boolean hasHyphen() {
    return post.length() == 1 && WordCutter.isHyphen(post.charAt(0));
  }
}
