package dev.reword.core.shape;

import dev.reword.core.document.Run;
import dev.reword.core.match.Match;
import dev.reword.core.rule.Wording;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Edit;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/** The pattern of capitals that a replacement takes over. No letter is ever lowered. */
enum CaseShape {
  AS_WRITTEN,
  FIRST_WORD,
  TITLE,
  ALL_CAPITALS;

  static CaseShape of(Match match, String matched, Run run) {
    if (!Text.any(matched, Characters::isCapital)) {
      return AS_WRITTEN;
    }
    boolean capitalFirst = Capitals.startsWithCapital(matched);
    if (match.hasRuleCapitals()) {
      return capitalFirst && run.startsSentence(match.start()) ? FIRST_WORD : AS_WRITTEN;
    }
    if (Capitals.isAllCapitals(matched)) {
      return ALL_CAPITALS;
    }
    if (Capitals.isTitle(matched)) {
      return TITLE;
    }
    return capitalFirst ? FIRST_WORD : AS_WRITTEN;
  }

  String apply(Wording wording) {
    if (this == AS_WRITTEN) {
      return wording.text();
    }
    List<Edit> shaped = new ArrayList<>();
    boolean first = true;
    for (Span span : Text.words(wording.text())) {
      String word = span.of(wording.text());
      if (!Capitals.isFixed(span.of(wording.typed()))) {
        shaped.add(new Edit(span.start(), span.end(), shapeWord(word, first)));
      }
      first &= !Text.any(word, Characters::isLetterOrDigit);
    }
    return Edit.splice(wording.text(), shaped);
  }

  private String shapeWord(String word, boolean first) {
    if (this == ALL_CAPITALS) {
      return Text.upper(word);
    }
    return first || (this == TITLE && !Capitals.isMinor(word)) ? Capitals.capitalise(word) : word;
  }
}
