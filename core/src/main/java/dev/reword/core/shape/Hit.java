package dev.reword.core.shape;

import dev.reword.core.document.Run;
import dev.reword.core.rule.Rule;
import java.util.List;

/**
 * A stretch of a run that is to be reported, with what could be written there. Offsets are in the
 * text of the run's block.
 *
 * @param previousEnd where the winner before it ends; that one's words are not to be mended
 * @param shouted whether the match is in capitals for emphasis, not because the rule spells it so
 */
public record Hit(
    Rule rule,
    Run run,
    int start,
    int end,
    int previousEnd,
    boolean shouted,
    List<Suggestion> suggestions) {

  public String matched() {
    return run.text(start, end);
  }
}
