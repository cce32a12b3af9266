package dev.reword.grammar.model;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import edu.emory.mathcs.nlp.common.constant.MetaConst;
import edu.emory.mathcs.nlp.common.util.CharUtils;
import edu.emory.mathcs.nlp.common.util.StringUtils;
import edu.emory.mathcs.nlp.component.template.node.Orthographic;
import java.util.ArrayList;
import java.util.List;

/** The features of a word's spelling, with the values that NLP4J's model knows them by. */
final class Orthography {
  private Orthography() {}

  /** The word with its digits, signs and addresses ironed out. */
  static String simplified(String word) {
    return Text.all(word, Characters::isAsciiLetter) ? word : StringUtils.toSimplifiedForm(word);
  }

  /** Whether a simplified word has a first capital that counts, as it does inside a sentence. */
  static boolean isCapitalised(String form) {
    int capitals = count(form, Kind.UPPER);
    return capitals > 0 && capitals < form.length() && CharUtils.isUpperCase(form.charAt(0));
  }

  /** The values for a simplified word, wherever it stands. */
  static List<String> of(String form) {
    if (form.equals(MetaConst.HYPERLINK)) {
      return List.of(Orthographic.HYPERLINK);
    }
    List<String> values = new ArrayList<>(makeUp(form));
    int capitals = count(form, Kind.UPPER);
    int innerCapitals = capitals - (isCapitalised(form) ? 1 : 0);
    if (capitals < form.length() && innerCapitals > 0) {
      values.add(innerCapitals == 1 ? Orthographic.UPPER_1 : Orthographic.UPPER_2);
    }
    if (isInPart(form, Kind.DIGIT)) {
      values.add(Orthographic.HAS_DIGIT);
    }
    if (form.contains(".")) {
      values.add(Orthographic.HAS_PERIOD);
    }
    if (form.contains("-")) {
      values.add(Orthographic.HAS_HYPHEN);
    }
    if (!form.contains(".") && !form.contains("-") && isInPart(form, Kind.PUNCTUATION)) {
      values.add(Orthographic.HAS_OTHER_PUNCT);
    }
    return values;
  }

  private static List<String> makeUp(String form) {
    int digits = count(form, Kind.DIGIT);
    int marks = count(form, Kind.PUNCTUATION);
    int small = count(form, Kind.LOWER);
    if (count(form, Kind.UPPER) == form.length()) {
      return List.of(Orthographic.ALL_UPPER);
    }
    if (small > 0) {
      return small == form.length() ? List.of(Orthographic.ALL_LOWER) : List.of();
    }
    if (digits + marks < form.length()) {
      return List.of(Orthographic.NO_LOWER);
    }
    if (digits > 0 && marks > 0) {
      return List.of(Orthographic.ALL_DIGIT_OR_PUNCT);
    }
    return List.of(digits > 0 ? Orthographic.ALL_DIGIT : Orthographic.ALL_PUNCT);
  }

  private static boolean isInPart(String form, Kind kind) {
    int count = count(form, kind);
    return count > 0 && count < form.length();
  }

  private static int count(String form, Kind kind) {
    int count = 0;
    for (int i = 0; i < form.length(); i++) {
      count += kind.holds(form.charAt(i)) ? 1 : 0;
    }
    return count;
  }

  private enum Kind {
    UPPER,
    LOWER,
    DIGIT,
    PUNCTUATION;

    boolean holds(char c) {
      return switch (this) {
        case UPPER -> CharUtils.isUpperCase(c);
        case LOWER -> CharUtils.isLowerCase(c);
        case DIGIT -> CharUtils.isDigit(c);
        case PUNCTUATION -> CharUtils.isPunctuation(c);
      };
    }
  }
}
