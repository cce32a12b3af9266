package dev.reword.core.agreement;

import dev.reword.core.text.TextEdit;
import java.util.List;

/**
 * What must change when a subject changes its number.
 *
 * @param edits those of its verbs
 * @param unsure the offsets of words that are left as they are, but may have to change too
 * @param isGuessed whether one of the edits may be wrong, or the subject's verb was not found
 */
public record VerbEdits(List<TextEdit> edits, List<Integer> unsure, boolean isGuessed) {
  public static final VerbEdits NONE = new VerbEdits(List.of(), List.of(), false);
}
