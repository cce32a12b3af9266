package dev.reword.core.engine;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.document.ExtraText;
import dev.reword.core.doubt.DocumentFacts;
import dev.reword.core.rule.Rule;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What an engine brings to each document beside its rules.
 *
 * @param holdsDoubted whether the doubted edits of a rule are held back
 * @param file see {@link Engine#forFile}; empty if it is not known
 * @param whole see {@link Engine#asPartOf}; null if the text is a whole document
 */
record JobOptions(
    long regexSteps,
    Set<ExtraText> extraText,
    Predicate<Rule> holdsDoubted,
    LinkContext links,
    String file,
    @Nullable DocumentFacts whole) {

  JobOptions holding(Predicate<Rule> holds) {
    return new JobOptions(regexSteps, extraText, holds, links, file, whole);
  }

  JobOptions within(LinkContext surroundings) {
    return new JobOptions(regexSteps, extraText, holdsDoubted, surroundings, file, whole);
  }

  JobOptions asPartOf(DocumentFacts newWhole) {
    return new JobOptions(regexSteps, extraText, holdsDoubted, links, file, newWhole);
  }

  JobOptions forFile(String newFile) {
    return new JobOptions(regexSteps, extraText, holdsDoubted, links, newFile, whole);
  }
}
