package dev.reword.benchmarks.sites;

import dev.reword.formats.tree.Json;
import java.util.List;
import java.util.regex.Pattern;

/** The edit that every project gets: an ending on forty words, many of which are also markup. */
final class MadeUpEnding {
  private static final String ENDING = "zq";
  private static final List<String> WORDS =
      List.of(
          """
          the and to of is in for with from if
          note tip warning example code title image import export class
          use file name type value default link text list function
          option page data table include source end id tab highlight\
          """
              .split("\\s+"));

  private static final Pattern ANY_ENDING = Pattern.compile(ENDING, Pattern.CASE_INSENSITIVE);

  /** The last letter of "an" and of a possessive: "a image" and "class'" come out mended. */
  private static final Pattern MENDED = Pattern.compile("(?i)(?<=\\ba)n\\b|(?<=['’])s\\b");

  /** One of the words as it was. */
  static final Pattern WORD = wordsEndingIn("");

  /** One of the words with the ending. */
  static final Pattern REWRITTEN_WORD = wordsEndingIn(ENDING);

  private MadeUpEnding() {}

  /** The text of a rule file that makes the edit. */
  static String rules() {
    List<Json> rules =
        WORDS.stream().map(word -> Json.of("find", word).and("replace", word + ENDING)).toList();
    return Json.of("rules", rules).toString();
  }

  /** The text without the ending, and without what Reword mends beside an edit. */
  static String removeFrom(String text) {
    return MENDED.matcher(ANY_ENDING.matcher(text).replaceAll("")).replaceAll("");
  }

  /** A part of a dotted name, such as {@code output.name}, is no word of the prose. */
  private static Pattern wordsEndingIn(String ending) {
    String word = "(?:" + String.join("|", WORDS) + ")" + ending;
    return Pattern.compile(
        "(?<![\\p{L}\\p{N}_.])" + word + "(?![\\p{L}\\p{N}_]|\\.\\p{L})", Pattern.CASE_INSENSITIVE);
  }
}
