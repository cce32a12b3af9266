package dev.reword.core.english;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.Set;

/** The words whose period belongs to them. */
public final class Abbreviations {
  private static final Set<String> BEFORE_MORE_TEXT =
      Text.wordSet(
          """
          mr mrs ms dr prof rev hon gen gov sen rep capt lt sgt jr sr st mt inc ltd co corp bros vs
          jan feb mar apr jun jul aug sep sept oct nov dec
          """);
  private static final Set<String> OTHERS =
      Text.wordSet("ave blvd rd dept univ etc approx est vol pp");

  private Abbreviations() {}

  /** Whether {@code word}, in any case, is a known abbreviation. */
  public static boolean isListed(String word) {
    return BEFORE_MORE_TEXT.contains(Text.lower(word)) || OTHERS.contains(Text.lower(word));
  }

  /** Whether a period after {@code word} leaves the sentence open. */
  public static boolean continuesSentence(String word) {
    boolean initial =
        word.length() == 1 && Characters.isCapital(word.charAt(0)) && !word.equals("I");
    return initial || isListed(word) || isDottedAcronym(word);
  }

  /** Whether a period after {@code word} is part of its token. */
  public static boolean keepsPeriod(String word) {
    return (word.length() == 1 && Characters.isLetter(word.charAt(0)))
        || BEFORE_MORE_TEXT.contains(Text.lower(word))
        || isDottedAcronym(word);
  }

  /** Whether {@code word} is like "e.g" or "F.B.I", its last period left off. */
  private static boolean isDottedAcronym(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (i % 2 == 0 ? !Characters.isLetter(word.charAt(i)) : word.charAt(i) != '.') {
        return false;
      }
    }
    return word.length() >= 3 && word.length() % 2 == 1;
  }
}
