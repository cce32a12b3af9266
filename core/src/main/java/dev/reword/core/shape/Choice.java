package dev.reword.core.shape;

import dev.reword.core.document.Change;
import dev.reword.core.rule.Shaping;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import org.jspecify.annotations.Nullable;

/** A hit, and the suggestion that is to be written for it. */
public record Choice(Hit hit, Suggestion suggestion) {
  /** The change that puts {@code text} in the place of the hit; null if nothing is to be done. */
  @Nullable Change change(String text) {
    Shaping shaping = hit.rule().shaping();
    Shaping.Marking marking = shaping.marking();
    if (marking != null) {
      return marked(marking, marking.keepsText() ? hit.matched() : text);
    }
    int end = hit.end();
    if (shaping.mends(Shaping.Repair.TRAILING_SPACE)
        && Characters.isLetterOrDigit(Text.before(text, text.length()))) {
      end = Text.skipBack(hit.run().text(), end, hit.start(), Characters::isSpace);
    }
    Change.Fit fit = shaping.mends(Shaping.Repair.GAPS) ? Change.Fit.KEEP_GAPS : Change.Fit.PLAIN;
    return new Change(
        hit.start(), end, text, end == hit.run().start() ? Change.Fit.LEADING : fit, null);
  }

  private @Nullable Change marked(Shaping.Marking marking, String text) {
    if (hit.run().block().canWrapAt(hit.start())) {
      return new Change(
          hit.start(), hit.end(), text, Change.Fit.PLAIN, marking.wrapper().apply(hit.matched()));
    }
    return text.equals(hit.matched()) ? null : new Change(hit.start(), hit.end(), text);
  }

  boolean deletesWord() {
    return suggestion.text().isEmpty() && hit.rule().shaping().mends(Shaping.Repair.DELETION);
  }
}
