package dev.reword.report;

import dev.reword.learning.rules.LearningResult;
import dev.reword.project.LearningRequest;

/** Learns, and says what has come of it. */
public final class LearnedRulesReport {
  private final LearningRequest request;
  private final LearningResult result;

  public LearnedRulesReport(LearningRequest request) {
    this.request = request;
    this.result = request.learn();
  }

  public String ruleFile() {
    return result.ruleFile();
  }

  public String summary() {
    String rules = TerminalStyle.count(result.rules(), "rule");
    if (request.isOfTestSentences()) {
      return result.rules() == 0
          ? "Nothing to learn."
          : "Learnt "
              + rules
              + " from "
              + result.edits()
              + (result.edits() == 1 ? " entry." : " entries.");
    }
    String edits = TerminalStyle.count(result.edits(), "edit");
    String rewritten =
        result.rewritten() == 0
            ? ""
            : " Passages that were rewritten or dropped ("
                + result.rewritten()
                + ") teach nothing.";
    if (result.rules() > 0) {
      return rules
          + (result.rules() == 1 ? " explains " : " explain ")
          + result.explained()
          + " of "
          + edits
          + "."
          + rewritten;
    }
    return "Nothing to learn: "
        + (result.edits() == 0
            ? "no word of the prose was edited."
            : "of "
                + edits
                + ", none was made "
                + request.leastCount()
                + " or more times and seldom left out.")
        + rewritten;
  }
}
