package dev.reword.core.shape;

import dev.reword.core.document.Run;
import dev.reword.core.match.Candidate;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;

/** The pattern of capitals that a replacement takes over. No letter is ever lowered. */
enum CapitalPattern {
  AS_WRITTEN,
  FIRST_WORD,
  TITLE,
  ALL_CAPITALS;

  static CapitalPattern of(Candidate candidate, String matched, Run run) {
    if (!Text.any(matched, Characters::isCapital)) {
      return AS_WRITTEN;
    }
    boolean capitalFirst = Capitals.startsWithCapital(matched);
    if (candidate.hasRuleCapitals()) {
      return capitalFirst && run.startsSentence(candidate.start()) ? FIRST_WORD : AS_WRITTEN;
    }
    if (Capitals.isAllCapitals(matched)) {
      return ALL_CAPITALS;
    }
    if (Capitals.isTitle(matched)) {
      return TITLE;
    }
    return capitalFirst ? FIRST_WORD : AS_WRITTEN;
  }

  String apply(ReplacementText wording) {
    if (this == AS_WRITTEN) {
      return wording.text();
    }
    List<TextEdit> shaped = new ArrayList<>();
    boolean first = true;
    for (Span span : Text.words(wording.text())) {
      String word = span.of(wording.text());
      if (!Capitals.isFixed(span.of(wording.typed()))) {
        shaped.add(new TextEdit(span.start(), span.end(), shapeWord(word, first)));
      }
      first &= !Text.any(word, Characters::isLetterOrDigit);
    }
    return TextEdit.splice(wording.text(), shaped);
  }

  private String shapeWord(String word, boolean first) {
    if (this == ALL_CAPITALS) {
      return Text.upper(word);
    }
    return first || (this == TITLE && !Capitals.isMinor(word)) ? Capitals.capitalise(word) : word;
  }
}
