package dev.reword.core.doubt;

import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.DoubtPolicy;
import dev.reword.core.rule.Rule;
import dev.reword.core.shape.Match;

/** Looks for one reason to doubt an edit. Implementations are safe to share between threads. */
public interface DoubtCheck {
  Doubt doubt();

  /** Whether it looks at the matches of a rule at all. */
  default boolean isFor(Rule rule) {
    return rule.doubtPolicy().checks() == DoubtPolicy.Checks.ALL;
  }

  /** Whether the reason fits, by what the match's own paragraph shows. */
  boolean fits(MatchInSentence match);

  /**
   * Whether the reason fits, by what other paragraphs show. An editor remembers the answers of
   * {@link #fits} while a paragraph stays the same, and asks this anew.
   */
  default boolean fitsInDocument(Match match, DocumentFacts document) {
    return false;
  }
}
