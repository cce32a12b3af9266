package dev.reword.core.shape;

import dev.reword.core.rule.Shaping;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;

/** The ways of carrying capitals over that do not look beyond the match. */
public final class CaseTransfer {
  private CaseTransfer() {}

  /** For {@link Shaping.LetterCase#FIRST_LETTER}. */
  static String firstLetter(String matched, String text) {
    return Capitals.startsWithCapital(matched) ? Capitals.capitalise(text) : text;
  }

  /** For {@link Shaping.LetterCase#EVERY_WORD}. */
  public static String everyWord(String matched, String text) {
    int first =
        Text.at(matched, Text.skip(matched, 0, matched.length(), c -> !Characters.hasCase(c)));
    if (first == Characters.NONE) {
      return text;
    }
    if (matched.equals(Text.upper(matched))) {
      return Text.upper(text);
    }
    if (first == Character.toLowerCase(first)) {
      return text;
    }
    List<TextEdit> raised = new ArrayList<>();
    for (Span word : Text.stretches(text, c -> !Characters.isScriptSpace(c))) {
      raised.add(new TextEdit(word.start(), word.end(), withFirstRaised(word.of(text))));
    }
    return TextEdit.splice(text, raised);
  }

  /** For {@link Shaping.LetterCase#IMPOSED}. */
  static String imposed(String matched, String text) {
    if (Text.any(matched, Characters::isCapital) && !Text.any(matched, Characters::isSmall)) {
      return Text.upper(text);
    }
    String rest = matched.substring(matched.offsetByCodePoints(0, 1));
    boolean onlyFirst =
        Characters.isCapital(matched.codePointAt(0)) && !Text.any(rest, Characters::isCapital);
    return onlyFirst ? withFirstRaised(Text.lower(text)) : Text.lower(text);
  }

  private static String withFirstRaised(String text) {
    int rest = text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1);
    return Text.upper(text.substring(0, rest)) + text.substring(rest);
  }
}
