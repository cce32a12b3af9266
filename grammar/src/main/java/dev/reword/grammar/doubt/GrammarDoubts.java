package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import java.util.List;

/** Lists the checks that take the tagger. */
public final class GrammarDoubts {
  private GrammarDoubts() {}

  /** None of them loads a model or a table before a match needs it. */
  public static List<DoubtCheck> checks() {
    return List.of();
  }
}
