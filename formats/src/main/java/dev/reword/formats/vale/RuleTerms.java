package dev.reword.formats.vale;

import dev.reword.core.rule.Exclusions;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a project says about one of its rules.
 *
 * @param level null for the rule's own
 * @param accepted the vocabulary, which adds to the rule's exceptions
 * @param cutsSentences whether any rule of the project reads sentences
 */
record RuleTerms(
    String id,
    @Nullable String level,
    Predicate<String> files,
    Exclusions exclusions,
    TermSet accepted,
    boolean cutsSentences,
    boolean isTrusted) {

  /** For a rule whose file or folder the user has named. */
  static RuleTerms outsideProject(String id) {
    return new RuleTerms(id, null, file -> true, Exclusions.NONE, TermSet.EMPTY, false, true);
  }
}
