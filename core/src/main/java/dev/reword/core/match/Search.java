package dev.reword.core.match;

import static java.util.Objects.requireNonNull;

import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.Run;
import dev.reword.core.english.Tagger;
import dev.reword.core.english.Token;
import dev.reword.core.regex.StepBudget;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the finders share while they go through one document. For one thread. */
public final class Search {
  private final IgnoreComments ignoreComments;
  private final StepBudget budget = new StepBudget();
  private char[] spare = new char[0];
  private @Nullable Run run;
  private @Nullable FoldedText folded;
  private @Nullable UnixLines unixLines;
  private Tagger.@Nullable Paragraph tagged;

  public Search(IgnoreComments ignoreComments) {
    this.ignoreComments = ignoreComments;
  }

  void enter(Run next) {
    if (run == null || run.block() != next.block() || !run.paragraph().equals(next.paragraph())) {
      tagged = null;
    }
    run = next;
    folded = null;
    unixLines = null;
  }

  Run run() {
    return requireNonNull(run);
  }

  StepBudget budget() {
    return budget;
  }

  /** Whether the rule's edges, and the document's comments, allow a match here. */
  boolean allows(Rule rule, Edges edges, int start, int end) {
    return EdgeCheck.passes(edges, run(), start, end)
        && (ignoreComments.isEmpty()
            || !ignoreComments.ignores(rule.id(), run().block().map().sourceStart(start)));
  }

  FoldedText folded(Folding folding) {
    if (folded == null) {
      folded = folding.fold(run().text(), run().start(), run().end(), spare);
      spare = folded.chars;
    }
    return folded;
  }

  UnixLines unixLines() {
    if (unixLines == null) {
      unixLines = UnixLines.of(run());
    }
    return unixLines;
  }

  List<Token> sentenceAt(int offset, Tagger tagger) {
    if (tagged == null) {
      tagged = tagger.read(run().text(), run().paragraph());
    }
    return tagged.sentenceAt(offset);
  }
}
