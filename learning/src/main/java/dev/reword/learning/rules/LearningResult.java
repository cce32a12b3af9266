package dev.reword.learning.rules;

/**
 * What has been learnt.
 *
 * @param ruleFile a native rule file, which is valid also without rules
 * @param rules how many it has, shields aside
 * @param edits how many small edits there were; for test sentences, how many entries
 * @param explained how many of those the rules repeat
 * @param rewritten how many sentences and paragraphs were rewritten or dropped, and teach nothing
 */
public record LearningResult(String ruleFile, int rules, int edits, int explained, int rewritten) {}
