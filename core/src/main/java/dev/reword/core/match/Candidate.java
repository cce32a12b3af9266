package dev.reword.core.match;

import dev.reword.core.rule.ReplacementText;
import dev.reword.core.rule.Rule;
import java.util.List;

/**
 * A place where a rule matches. Offsets are in the text of the run's block.
 *
 * @param rank the rule's position in its pass
 * @param hasRuleCapitals whether the match has just the capitals that the rule's phrase has
 */
public record Candidate(
    Rule rule,
    int rank,
    int start,
    int end,
    List<ReplacementText> wordings,
    boolean hasRuleCapitals) {

  public boolean beats(Candidate other) {
    if (start != other.start) {
      return start < other.start;
    }
    return end != other.end ? end > other.end : rank < other.rank;
  }
}
