package dev.reword;

import dev.reword.learning.rules.LearningResult;

/** What a {@link Learner} has found. Immutable. */
public final class LearnedRules {
  private final LearningResult result;

  LearnedRules(LearningResult result) {
    this.result = result;
  }

  /** A native rule file, the best supported rules first. It is valid also if it has no rule. */
  public String text() {
    return result.ruleFile();
  }

  /** How many rules it has, not counting those that only shield a phrase. */
  public int count() {
    return result.rules();
  }

  /** How many small edits there were. Sentences that were rewritten do not count. */
  public int edits() {
    return result.edits();
  }

  /** How many of those edits the rules make too. */
  public int explainedEdits() {
    return result.explained();
  }
}
