package dev.reword.core.engine;

import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.text.TextEdit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place that a rule objects to. Offsets count UTF-16 units of the source from 0, lines and
 * columns count from 1, and a byte order mark counts in neither.
 *
 * @param text the matched text as a reader sees it
 * @param fixes the source edits for the first suggestion, and in an editor for each further one; a
 *     suggestion that cannot be written safely has none
 * @param doubt why its edit may be wrong; null if there is no reason to think so
 * @param held whether rewriting leaves it out for that reason
 */
public record SourceFinding(
    RuleInfo rule,
    String message,
    int start,
    int end,
    int line,
    int column,
    String text,
    List<String> suggestions,
    List<List<TextEdit>> fixes,
    @Nullable Doubt doubt,
    boolean held) {
  /** The source edits for the first suggestion. */
  public List<TextEdit> edits() {
    return fixes.isEmpty() ? List.of() : fixes.get(0);
  }

  /** A text for people about this finding, followed by its doubt if it has one. */
  public String withDoubt(String words) {
    return doubt == null
        ? words
        : words + " (doubtful, " + doubt.id() + ": " + doubt.explanation() + ")";
  }
}
